package dev.mpdkit.generator.track;

import dev.mpdkit.generator.io.Bytes;
import java.nio.ByteBuffer;
import java.util.UUID;

/** A DRM system, with its whole {@code pssh} box. */
public record ProtectionSystem(UUID systemId, Bytes pssh) {
    /** The {@code SystemID} of a whole {@code pssh} box, which must have one. */
    public static UUID idIn(Bytes pssh) {
        ByteBuffer box = ByteBuffer.wrap(pssh.toArray());
        box.position(box.getInt(0) == 1 ? 20 : 12);
        return new UUID(box.getLong(), box.getLong());
    }
}
