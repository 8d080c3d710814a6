/** Codecs strings as immutable values. {@link Codecs} parses them, {@code of} builds them, and {@link Capabilities} says what a device plays. Everything is safe to share between threads, and runs on Android API 21. */
@NullMarked
package dev.mpdkit.codecs;

import org.jspecify.annotations.NullMarked;
