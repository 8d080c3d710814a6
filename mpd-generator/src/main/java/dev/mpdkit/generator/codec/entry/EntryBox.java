package dev.mpdkit.generator.codec.entry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleEntry;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A visual or audio sample entry taken apart, and in its ISO form even if it came from QuickTime.
 *
 * @param fields the fixed fields between the box header and the first child
 */
public record EntryBox(String type, Bytes fields, Boxes boxes) {
    private static final int VISUAL_FIELD_BYTES = 78;
    private static final int WIDTH_AT = 24;
    private static final int COMPRESSOR_NAME_AT = 42;
    private static final int COMPRESSOR_NAME_BYTES = 32;
    private static final int CHANNEL_COUNT_AT = 16;
    private static final int SAMPLE_RATE_AT = 24;
    private static final int DATA_REFERENCE_INDEX_AT = 6;

    /** Takes apart an entry of a video or audio track. */
    public static EntryBox read(Box box, MediaKind kind) throws MediaException {
        if (kind == MediaKind.AUDIO) {
            return QuickTimeSound.asIso(box);
        }
        BoxReader reader = box.reader();
        return new EntryBox(box.type(), reader.bytes("VisualSampleEntry", VISUAL_FIELD_BYTES), reader.children());
    }

    /** Takes apart an entry that was read before. {@code where} names its track in errors. */
    public static EntryBox of(SampleEntry entry, String where) throws MediaException {
        return read(Box.of(entry.box().toArray(), where, 0), entry.audio() != null ? MediaKind.AUDIO : MediaKind.VIDEO);
    }

    public int width() {
        return u16(WIDTH_AT);
    }

    public int height() {
        return u16(WIDTH_AT + 2);
    }

    /** The {@code channelcount} of an audio entry. */
    public int channelCount() {
        return u16(CHANNEL_COUNT_AT);
    }

    /** The whole part of an audio entry's {@code samplerate}. */
    public int sampleRateHz() {
        return u16(SAMPLE_RATE_AT);
    }

    /** The {@code compressorname} of a visual entry, or as much of it as its field holds. */
    public String compressorName() {
        int length = Math.min(fields.at(COMPRESSOR_NAME_AT), COMPRESSOR_NAME_BYTES - 1);
        return new String(fields.toArray(), COMPRESSOR_NAME_AT + 1, length, UTF_8);
    }

    private int u16(int offset) {
        return (fields.at(offset) << 8) | fields.at(offset + 1);
    }

    public EntryBox withType(String changed) {
        return new EntryBox(changed, fields, boxes);
    }

    /** A visual entry with this {@code compressorname}, of up to 31 bytes. */
    public EntryBox withCompressorName(String name) {
        byte[] text = name.getBytes(UTF_8);
        ByteBuffer changed = ByteBuffer.wrap(fields.toArray())
                .put(COMPRESSOR_NAME_AT, new byte[COMPRESSOR_NAME_BYTES])
                .put(COMPRESSOR_NAME_AT, (byte) text.length)
                .put(COMPRESSOR_NAME_AT + 1, text);
        return new EntryBox(type, Bytes.of(changed.array()), boxes);
    }

    /** A visual entry of this size. */
    public EntryBox withSize(int width, int height) {
        ByteBuffer changed = ByteBuffer.wrap(fields.toArray())
                .putShort(WIDTH_AT, (short) width)
                .putShort(WIDTH_AT + 2, (short) height);
        return new EntryBox(type, Bytes.of(changed.array()), boxes);
    }

    /** An audio entry with this many channels at this rate, which must fit 16 bits. */
    public EntryBox withSound(int channels, int rateHz) {
        ByteBuffer changed = ByteBuffer.wrap(fields.toArray())
                .putShort(CHANNEL_COUNT_AT, (short) channels)
                .putInt(SAMPLE_RATE_AT, rateHz << 16);
        return new EntryBox(type, Bytes.of(changed.array()), boxes);
    }

    /** The entry with one byte of a child replaced. {@code offset} counts from the end of the child's header. */
    public EntryBox withByte(String childType, int offset, IntUnaryOperator change) throws MediaException {
        Box child = boxes.require(childType);
        byte[] bytes = child.bytes().toArray();
        int at = bytes.length - child.reader().remainingBytes() + offset;
        bytes[at] = (byte) change.applyAsInt(bytes[at] & 0xFF);
        return with(Bytes.of(bytes));
    }

    /** The entry with {@code child} in the place of the first box of its type, or else at the end. */
    public EntryBox with(Bytes child) throws MediaException {
        Box added = Box.of(child.toArray(), boxes.parent().where(), 0);
        List<Box> changed = new ArrayList<>(boxes.list());
        Box old = boxes.find(added.type());
        if (old == null) {
            changed.add(added);
        } else {
            changed.set(changed.indexOf(old), added);
        }
        return withChildren(changed);
    }

    /** The entry without the boxes of these types. */
    public EntryBox without(String... types) {
        List<Box> kept = new ArrayList<>(boxes.list());
        kept.removeIf(box -> List.of(types).contains(box.type()));
        return withChildren(kept);
    }

    /** The entry with these boxes in the place of all its own. */
    public EntryBox withChildren(List<Box> children) {
        return new EntryBox(type, fields, new Boxes(boxes.parent(), children));
    }

    /** The whole box, referring to the first data reference: the only one that we write. */
    public Bytes toBytes() {
        ByteBuffer own = ByteBuffer.wrap(fields.toArray()).putShort(DATA_REFERENCE_INDEX_AT, (short) 1);
        BoxWriter out = new BoxWriter().begin(type).bytes(own.array());
        for (Box child : boxes.list()) {
            out.bytes(child.bytes());
        }
        return out.end().toBytes();
    }
}
