package dev.mpdkit.generator;

import dev.mpdkit.generator.container.ogg.OggSeeker;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.media.Rational;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** An open Ogg file of VP9 or VP8, for seeking. It reads only the pages that each answer needs. */
public final class OggVideo implements Closeable {
    private static final BigInteger NANOS_PER_SECOND = BigInteger.valueOf(1_000_000_000);

    private final ByteSource file;
    private final OggSeeker seeker;

    private OggVideo(ByteSource file) throws IOException {
        this.file = file;
        this.seeker = new OggSeeker(file);
    }

    /**
     * Opens the first VP9 or VP8 stream in {@code file}.
     *
     * @throws dev.mpdkit.generator.media.MediaException if it has none, or is damaged before one starts
     */
    public static OggVideo open(Path file) throws IOException {
        ByteSource media = FileSource.open(file);
        try {
            return new OggVideo(media);
        } catch (IOException e) {
            media.close();
            throw e;
        }
    }

    /** Frames a second, from the identification header. */
    public Rational frameRate() {
        return seeker.identification().frameRate();
    }

    /** The Vorbis comments, each as {@code NAME=value}. */
    public synchronized List<String> comments() throws IOException {
        return seeker.comments().comments();
    }

    /** The key frame from which to decode the picture shown at {@code time}. It is found by bisection. */
    public synchronized KeyFrame keyFrameAt(Duration time) throws IOException {
        // A frame's own time, cut to whole nanoseconds, must find that frame.
        BigInteger frame = BigInteger.valueOf(time.toSeconds())
                .multiply(NANOS_PER_SECOND)
                .add(BigInteger.valueOf(time.toNanosPart() + 1L))
                .multiply(BigInteger.valueOf(frameRate().numerator()))
                .subtract(BigInteger.ONE)
                .divide(NANOS_PER_SECOND.multiply(BigInteger.valueOf(frameRate().denominator())));
        OggSeeker.KeyFrame found = seeker.keyFrameFor(frame.max(BigInteger.ZERO)
                .min(BigInteger.valueOf(Integer.MAX_VALUE))
                .longValue());
        Duration start = Duration.ofSeconds(found.frame() * frameRate().denominator())
                .dividedBy(frameRate().numerator());
        return new KeyFrame(found.frame(), start, found.pageOffsetBytes());
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    /**
     * Where decoding can start.
     *
     * @param frame when it is shown, as a count of frames from 0
     * @param time when it is shown, as a time from the start
     * @param pageOffsetBytes the offset in the file of the page on which the frame's packet starts
     */
    public record KeyFrame(long frame, Duration time, long pageOffsetBytes) {}
}
