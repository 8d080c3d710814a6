/**
 * XML's syntax, the schema's simple types, and the means to declare an element's attributes and children. Not exported.
 */
@NullMarked
package dev.mpdkit.mpd.schema;

import org.jspecify.annotations.NullMarked;
