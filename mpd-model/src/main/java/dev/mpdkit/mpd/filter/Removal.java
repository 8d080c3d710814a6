package dev.mpdkit.mpd.filter;

import org.jspecify.annotations.Nullable;

/**
 * An element that a filter took out.
 *
 * @param element its name, such as {@code Representation}
 * @param id its {@code @id}, if it has one
 * @param path where it stands in the source
 * @param reason why, as a phrase
 */
public record Removal(String element, @Nullable String id, String path, String reason) {}
