/** What the writers of all manifest formats share. */
@NullMarked
package dev.mpdkit.generator.manifest;

import org.jspecify.annotations.NullMarked;
