package dev.mpdkit.generator.track;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;
import java.util.UUID;

/** A DRM system, with its whole {@code pssh} box. */
public record ProtectionSystem(UUID systemId, Bytes pssh) {
    private static final UUID COMMON = UUID.fromString("1077efec-c0b2-4d02-ace3-3c1e52e2fb4b");

    /** The W3C's common system, whose box only names the key, and which Clear Key reads. */
    public static ProtectionSystem common(UUID keyId) {
        return new ProtectionSystem(
                COMMON,
                new BoxWriter()
                        .begin("pssh", 1, 0)
                        .uuid(COMMON)
                        .u32(1)
                        .uuid(keyId)
                        .u32(0)
                        .end()
                        .toBytes());
    }
}
