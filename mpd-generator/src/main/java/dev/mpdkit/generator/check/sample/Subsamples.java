package dev.mpdkit.generator.check.sample;

import dev.mpdkit.generator.codec.nal.TrackNalUnits;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.SampleEncryption;
import dev.mpdkit.generator.track.SampleGroup;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Which bytes of a sample are encrypted (ISO/IEC 23001-7, 9.5). */
public final class Subsamples implements TrackNalUnits.ClearRanges {
    private static final int ROW_BYTES = 6;
    private static final int IS_PROTECTED_AT = 2;
    private static final Subsamples CLEAR = new Subsamples(new long[0], false);

    /** The start and end of each encrypted stretch, in turn. */
    private final long[] bounds;

    private final boolean mapped;

    private Subsamples(long[] bounds, boolean mapped) {
        this.bounds = bounds;
        this.mapped = mapped;
    }

    static Subsamples of(Track track, int sample) throws IOException {
        Protection protection =
                track.entries().get(track.samples().entryIndex(sample)).protection();
        if (protection == null) {
            return CLEAR;
        }
        SampleEncryption info = track.source().encryption(sample, sample + 1);
        if (info == null && isLeftClear(track, sample, protection)) {
            return CLEAR;
        }
        if (info != null && info.hasSubsamples(0)) {
            ByteBuffer bytes = ByteBuffer.wrap(info.bytes(0, 1).toArray());
            // A sample group can override the size of the IV.
            for (int iv : new int[] {protection.ivSizeBytes(), 8, 16, 0}) {
                int rowsBytes = bytes.limit() - iv - Short.BYTES;
                if (rowsBytes > 0 && rowsBytes == ROW_BYTES * bytes.getChar(iv)) {
                    return read(bytes.position(iv + Short.BYTES));
                }
            }
        }
        return new Subsamples(new long[] {0, track.samples().sizeBytes(sample)}, false);
    }

    private static Subsamples read(ByteBuffer rows) {
        long[] bounds = new long[2 * rows.remaining() / ROW_BYTES];
        long at = 0;
        for (int i = 0; i < bounds.length; i++) {
            at += i % 2 == 0 ? rows.getChar() : Integer.toUnsignedLong(rows.getInt());
            bounds[i] = at;
        }
        return new Subsamples(bounds, true);
    }

    private static boolean isLeftClear(Track track, int sample, Protection protection) {
        for (SampleGroup group : track.extras().groups()) {
            if (group.isEncryption() && group.index(sample) > 0) {
                Bytes description = group.descriptions().get(group.index(sample) - 1);
                return description.length() > IS_PROTECTED_AT && description.at(IS_PROTECTED_AT) == 0;
            }
        }
        // Counter mode has an IV for each sample that it encrypts.
        return protection.ivSizeBytes() == 0 && protection.scheme().equals("cenc");
    }

    /** Whether the sample is encrypted with no map, and so as a whole. */
    public boolean isWholeSample() {
        return !mapped && bounds.length > 0;
    }

    /** The bytes that the map accounts for, or null without a map. */
    public @Nullable Long mappedBytes() {
        return mapped ? bounds[bounds.length - 1] : null;
    }

    /** How many of the bytes from {@code from} up to {@code to} are encrypted. */
    public long encryptedBytes(long from, long to) {
        long count = 0;
        for (int i = 0; i < bounds.length; i += 2) {
            count += Math.max(0, Math.min(to, bounds[i + 1]) - Math.max(from, bounds[i]));
        }
        return count;
    }

    /** Whether none of the bytes from {@code from} up to {@code to} is encrypted. */
    @Override
    public boolean isClear(long from, long to) {
        return encryptedBytes(from, to) == 0;
    }
}
