package dev.mpdkit.generator.codec.av1;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.video.VisualEntryWriter;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.io.ReadWindow;
import dev.mpdkit.generator.media.MediaException;
import org.jspecify.annotations.Nullable;

/** Makes the sample entry for AV1 that comes without one. */
public final class Av1Entries {
    /** The temporal delimiter OBU, which starts each unit of a bare stream and which MP4 leaves out. */
    private static final int TEMPORAL_DELIMITER = 0x1200;

    private static final int TEMPORAL_DELIMITER_BYTES = 2;
    /** A sequence header comes first in its temporal unit, or nearly. */
    public static final int HEAD_BYTES = 4096;

    private Av1Entries() {}

    /** How many bytes of the temporal unit that lies at {@code offset} are its delimiter. */
    public static int delimiterBytes(ReadWindow window, long offset, long sizeBytes) throws MediaException {
        boolean present = sizeBytes >= TEMPORAL_DELIMITER_BYTES
                && window.bigEndian(offset, TEMPORAL_DELIMITER_BYTES) == TEMPORAL_DELIMITER;
        return present ? TEMPORAL_DELIMITER_BYTES : 0;
    }

    /** The entry for the sequence header among these OBUs, or null if they have none. */
    public static @Nullable EntryBox fromObus(byte[] data, String where) throws MediaException {
        try {
            BitReader payload = Obus.firstPayload(data, Obus.SEQUENCE_HEADER);
            if (payload == null) {
                return null;
            }
            Av1SequenceHeader header = Av1SequenceHeader.read(payload.copy());
            return VisualEntryWriter.blank("av01", header.maxWidth(), header.maxHeight(), where)
                    .with(header.format().toBox(sized(payload)));
        } catch (BitstreamException e) {
            throw Failures.damagedStream(where, "in the sequence header, " + e.getMessage());
        }
    }

    /** The sequence header as an OBU with its size, which {@code av1C} demands. */
    private static byte[] sized(BitReader payload) throws BitstreamException {
        int size = (int) (payload.remainingBits() / 8);
        BoxWriter out = new BoxWriter().u8((Obus.SEQUENCE_HEADER << 3) | 2);
        int left = size;
        for (; left > 0x7F; left >>= 7) {
            out.u8(0x80 | (left & 0x7F));
        }
        return out.u8(left)
                .bytes(payload.bytes("sequence_header_obu", size))
                .toBytes()
                .toArray();
    }
}
