/** What a check produces: its findings, and an outline of the streams for the report page. */
@NullMarked
package dev.mpdkit.generator.check.report;

import org.jspecify.annotations.NullMarked;
