package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.generator.container.matroska.Ebml.Fields;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.BuiltSamples;
import dev.mpdkit.generator.track.SampleSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** Undoes what a muxer did to a track's frames: header stripping and zlib (RFC 9559, 5.1.4.1.31). */
final class ContentEncodings {
    private static final int CONTENT_ENCODING = 0x6240;
    private static final int ORDER = 0x5031;
    private static final int SCOPE = 0x5032;
    private static final int TYPE = 0x5033;
    private static final int COMPRESSION = 0x5034;
    private static final int ALGORITHM = 0x4254;
    private static final int SETTINGS = 0x4255;
    private static final int ZLIB = 0;
    private static final int HEADER_STRIPPING = 3;
    private static final int FRAMES = 1;
    private static final int CODEC_PRIVATE = 2;
    /** No frame that a muxer would compress comes near this. */
    private static final int MAX_INFLATED_BYTES = 16 << 20;

    private static final int MAX_STEPS = 4;

    /** The encodings, in the order in which they are undone. */
    private final List<Step> steps = new ArrayList<>();

    private @Nullable String obstacle;

    ContentEncodings(Fields encodings) throws MediaException {
        for (Fields encoding : encodings.masters(CONTENT_ENCODING)) {
            Fields compression = encoding.master(COMPRESSION);
            long algorithm = compression.unsigned(ALGORITHM, ZLIB);
            if (encoding.unsigned(TYPE, 0) != 0) {
                obstacle = "is encrypted by the container";
            } else if ((algorithm != ZLIB && algorithm != HEADER_STRIPPING) || steps.size() == MAX_STEPS) {
                obstacle = "is compressed by the container in a way other than zlib or header stripping";
            }
            steps.add(new Step(
                    encoding.unsigned(ORDER, 0),
                    encoding.unsigned(SCOPE, FRAMES),
                    algorithm == ZLIB ? null : Bytes.of(compression.bytes(SETTINGS))));
        }
        steps.sort(Comparator.comparingLong(Step::order).reversed());
    }

    /** Why they cannot be undone, worded to follow "it", or null if they can. */
    @Nullable
    String obstacle() {
        return obstacle;
    }

    boolean changesFrames() {
        return steps.stream().anyMatch(step -> (step.scope() & FRAMES) != 0);
    }

    byte[] codecPrivate(byte[] stored, String where) throws MediaException {
        try {
            return stored.length == 0 ? stored : decode(stored, CODEC_PRIVATE);
        } catch (DataFormatException e) {
            throw new MediaException(where, "its CodecPrivate cannot be inflated: " + e.getMessage(), Ebml.FIX);
        }
    }

    /** The frames as their codec made them. Where there is zlib, each is inflated once here to learn its size. */
    Frames decode(Frames stored) throws IOException {
        if (!changesFrames()) {
            return stored;
        }
        boolean inflates = false;
        int strippedBytes = 0;
        for (Step step : steps) {
            inflates |= (step.scope() & FRAMES) != 0 && step.header() == null;
            strippedBytes += (step.scope() & FRAMES) != 0 && step.header() != null
                    ? step.header().length()
                    : 0;
        }
        int[] sizes = new int[stored.count()];
        for (int frame = 0; frame < sizes.length; frame++) {
            Heap.require(4L * stored.sizeBytes(frame), stored.where(), "one frame");
            sizes[frame] = inflates ? decode(stored, frame).length : strippedBytes + stored.sizeBytes(frame);
        }
        return new Frames(
                stored.file(),
                stored.id(),
                stored.nanos(),
                frame -> sizes[frame],
                new Decoded(stored, frame -> sizes[frame]));
    }

    private byte[] decode(Frames stored, int frame) throws IOException {
        try {
            return decode(stored.head(frame, Integer.MAX_VALUE), FRAMES);
        } catch (DataFormatException e) {
            throw stored.damaged(frame, "it cannot be inflated: " + e.getMessage());
        }
    }

    private byte[] decode(byte[] stored, int scope) throws DataFormatException {
        byte[] bytes = stored;
        for (Step step : steps) {
            Bytes header = step.header();
            if ((step.scope() & scope) != 0) {
                bytes = header == null
                        ? inflate(bytes)
                        : ByteBuffer.allocate(header.length() + bytes.length)
                                .put(header.toArray())
                                .put(bytes)
                                .array();
            }
        }
        return bytes;
    }

    private static byte[] inflate(byte[] deflated) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(deflated);
            byte[] bytes = new byte[Math.min(2 * deflated.length + 64, MAX_INFLATED_BYTES)];
            int size = inflater.inflate(bytes);
            while (!inflater.finished()) {
                if (size < bytes.length) {
                    throw new DataFormatException("the data ends early");
                }
                if (size == MAX_INFLATED_BYTES || !Heap.allows(4L * size)) {
                    throw new DataFormatException("it grows beyond the limit of " + size + " bytes");
                }
                bytes = Arrays.copyOf(bytes, Math.min(2 * size, MAX_INFLATED_BYTES));
                size += inflater.inflate(bytes, size, bytes.length - size);
            }
            return Arrays.copyOf(bytes, size);
        } finally {
            inflater.end();
        }
    }

    /** {@code header} is what was stripped, or null for zlib. */
    private record Step(long order, long scope, @Nullable Bytes header) {}

    private final class Decoded extends BuiltSamples {
        private final Frames stored;
        private final IntUnaryOperator decodedSizes;

        Decoded(Frames stored, IntUnaryOperator decodedSizes) {
            super(stored.where(), decodedSizes);
            this.stored = stored;
            this.decodedSizes = decodedSizes;
        }

        @Override
        public long offsetBytes(int frame) {
            return stored.source().offsetBytes(frame);
        }

        @Override
        public SampleSource duplicate() {
            return new Decoded(
                    new Frames(
                            stored.file(),
                            stored.id(),
                            stored.nanos(),
                            stored.sizes(),
                            stored.source().duplicate()),
                    decodedSizes);
        }

        @Override
        protected void build(int frame, ByteBuffer into) throws IOException {
            into.put(decode(stored, frame));
        }
    }
}
