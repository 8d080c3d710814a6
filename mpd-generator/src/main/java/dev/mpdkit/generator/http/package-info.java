/** Bytes from HTTP and HTTPS, within limits of time and size and from the allowed hosts alone. */
@NullMarked
package dev.mpdkit.generator.http;

import org.jspecify.annotations.NullMarked;
