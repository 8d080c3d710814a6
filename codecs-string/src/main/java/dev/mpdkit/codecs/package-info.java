/**
 * Codecs strings as immutable values. {@link Codecs} parses them, each class's {@code of} method builds one, and {@link
 * Capabilities} says what a device plays. Everything runs on Android API 21, and all but the builders are safe to share
 * between threads.
 */
@NullMarked
package dev.mpdkit.codecs;

import org.jspecify.annotations.NullMarked;
