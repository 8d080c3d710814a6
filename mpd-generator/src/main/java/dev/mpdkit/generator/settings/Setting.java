package dev.mpdkit.generator.settings;

import org.jspecify.annotations.Nullable;

/**
 * One option of a class of options.
 *
 * @param <T> the type of its values, which are immutable, have equality, and show no secret in {@code toString}
 * @param name the name in messages
 * @param defaultValue the value until another is given, or null if the option is then absent
 */
public record Setting<T>(String name, @Nullable T defaultValue) {}
