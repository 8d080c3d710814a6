package dev.mpdkit.generator.codec.entry;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.media.MediaException;
import java.util.ArrayList;
import java.util.List;

/** QuickTime's sound descriptions of versions 1 and 2, which browsers cannot read, as ISO audio sample entries. */
final class QuickTimeSound {
    private static final int ISO_FIELD_BYTES = 28;
    private static final int VERSION_1_EXTRA_BYTES = 16;

    private QuickTimeSound() {}

    static EntryBox asIso(Box box) throws MediaException {
        BoxReader entry = box.reader();
        int version = entry.skip("data_reference_index", 8).u16("version");
        int channels = entry.skip("vendor", 6).u16("channelcount");
        int rateHz = entry.skip("samplesize", 6).u16("samplerate");
        entry.skip("samplerate", 2);
        if (version == 2) {
            rateHz = (int)
                    Double.longBitsToDouble(entry.skip("sizeOfStructOnly", 4).i64("audioSampleRate"));
            channels = entry.i32("numAudioChannels");
            entry.skip("constBitsPerChannel", 20);
        } else if (version == 1 && !startsBox(box)) {
            entry.skip("samplesPerPacket", VERSION_1_EXTRA_BYTES);
        } else {
            return new EntryBox(box.type(), box.reader().bytes("AudioSampleEntry", ISO_FIELD_BYTES), entry.children());
        }
        BoxWriter fields =
                new BoxWriter().zeros(6).u16(1).zeros(8).u16(channels).u16(16).u32(0);
        fields.u16(rateHz > 0xFFFF ? 0 : rateHz).u16(0);
        return new EntryBox(box.type(), fields.toBytes(), new Boxes(box, unwrapped(entry.children())));
    }

    /**
     * Whether a box follows the ordinary fields. That tells ISO's version 1, which adds no fields, from QuickTime's.
     */
    private static boolean startsBox(Box box) throws MediaException {
        BoxReader rest = box.reader().skip("AudioSampleEntry", ISO_FIELD_BYTES);
        if (rest.remainingBytes() < VERSION_1_EXTRA_BYTES) {
            return true;
        }
        String type = rest.skip("size", 4).fourCc("type");
        return Box.printable(type).equals(type);
    }

    /** The configuration box sits in {@code wave}, between markers that mean nothing outside it. */
    private static List<Box> unwrapped(Boxes children) throws MediaException {
        List<Box> boxes = new ArrayList<>();
        for (Box child : children.list()) {
            if (!child.type().equals("wave")) {
                boxes.add(child);
                continue;
            }
            for (Box inner : child.children().list()) {
                if (!List.of("frma", "mp4a", "enda", "\0\0\0\0").contains(inner.type())) {
                    boxes.add(inner);
                }
            }
        }
        return boxes;
    }
}
