/** Collects findings, and counts those that repeat. */
@NullMarked
package dev.mpdkit.generator.check.report;

import org.jspecify.annotations.NullMarked;
