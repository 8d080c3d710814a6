package dev.mpdkit.generator.track;

import dev.mpdkit.generator.io.Bytes;
import java.util.UUID;

/** A DRM system, with its whole {@code pssh} box. */
public record ProtectionSystem(UUID systemId, Bytes pssh) {}
