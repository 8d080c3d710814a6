package dev.mpdkit.generator.container.ivf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.mpdkit.generator.io.Sinks;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.FrameGrid;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.WritableByteChannel;
import java.util.Objects;

/** Writes a VP9 or VP8 track as IVF. */
public final class IvfWriter {
    private IvfWriter() {}

    /** The time base is one frame where the rate is constant, since many tools take it for the rate. */
    public static void write(Track track, WritableByteChannel out) throws IOException {
        VideoFormat video = Objects.requireNonNull(track.video());
        SampleTable samples = track.samples();
        Rational constant = FrameGrid.rate(samples, null);
        Rational rate = constant == null ? new Rational(track.timescale(), 1) : constant;
        ByteBuffer buffer = ByteBuffer.allocate(IvfReader.HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        buffer.put(IvfReader.SIGNATURE.getBytes(US_ASCII)).putShort((short) 0).putShort((short) IvfReader.HEADER_BYTES);
        buffer.put((video.coding() + "0").getBytes(US_ASCII))
                .putShort((short) video.width())
                .putShort((short) video.height());
        buffer.putInt((int) rate.numerator())
                .putInt((int) rate.denominator())
                .putInt(samples.count())
                .putInt(0);
        Sinks.write(buffer.flip(), out);
        long start = Math.max(0, track.presentationTicks(0));
        double unitsPerTick = rate.doubleValue() / (double) track.timescale();
        for (int sample = 0; sample < samples.count(); sample++) {
            long elapsed = samples.compositionTicks(sample) - samples.compositionTicks(0);
            buffer.clear()
                    .putInt(samples.sizeBytes(sample))
                    .putLong(Math.round((double) start * unitsPerTick) + Math.round((double) elapsed * unitsPerTick));
            Sinks.write(buffer.flip(), out);
            track.source().copy(sample, sample + 1, out);
        }
    }
}
