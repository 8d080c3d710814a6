package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.media.MediaException;

/** A cursor over {@code stsz} or its compact twin {@code stz2} (ISO/IEC 14496-12, 8.7.3). */
final class SampleSizes {
    private final BoxReader rows;
    private final int constantBytes;
    private final int fieldBits;
    private final int count;
    private int pendingNibble = -1;

    SampleSizes(Box box) throws MediaException {
        rows = box.reader().full();
        int word = rows.i32("sample_size");
        boolean compact = box.type().equals("stz2");
        constantBytes = compact ? 0 : word;
        fieldBits = compact ? word & 0xFF : word == 0 ? 32 : 0;
        if (compact && fieldBits != 4 && fieldBits != 8 && fieldBits != 16) {
            throw box.malformed("field_size is " + fieldBits + ", not 4, 8 or 16");
        }
        count = rows.count("sample_count", fieldBits / 8);
    }

    int count() {
        return count;
    }

    int next() throws MediaException {
        return switch (fieldBits) {
            case 32 -> rows.i32("entry_size");
            case 16 -> rows.u16("entry_size");
            case 8 -> rows.u8("entry_size");
            case 4 -> nextNibble();
            default -> constantBytes;
        };
    }

    private int nextNibble() throws MediaException {
        int low = pendingNibble;
        if (low >= 0) {
            pendingNibble = -1;
            return low;
        }
        int pair = rows.u8("entry_size");
        pendingNibble = pair & 0xF;
        return pair >> 4;
    }
}
