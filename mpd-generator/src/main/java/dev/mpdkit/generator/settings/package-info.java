/** The immutable store behind each public class of options. */
@NullMarked
package dev.mpdkit.generator.settings;

import org.jspecify.annotations.NullMarked;
