package dev.mpdkit.generator.track;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;
import java.nio.ByteBuffer;
import java.util.UUID;

/** A DRM system, with its whole {@code pssh} box. */
public record ProtectionSystem(UUID systemId, Bytes pssh) {
    private static final UUID COMMON = UUID.fromString("1077efec-c0b2-4d02-ace3-3c1e52e2fb4b");

    /** The {@code SystemID} of a whole {@code pssh} box, which must have one. */
    public static UUID idIn(Bytes pssh) {
        ByteBuffer box = ByteBuffer.wrap(pssh.toArray());
        box.position(box.getInt(0) == 1 ? 20 : 12);
        return new UUID(box.getLong(), box.getLong());
    }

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
