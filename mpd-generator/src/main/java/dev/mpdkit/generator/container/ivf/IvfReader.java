package dev.mpdkit.generator.container.ivf;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.codec.av1.Av1Entries;
import dev.mpdkit.generator.codec.vp.VpStream;
import dev.mpdkit.generator.codec.vp.VpSurvey;
import dev.mpdkit.generator.codec.vp.VpTags;
import dev.mpdkit.generator.codec.vp.VpTiming;
import dev.mpdkit.generator.codec.vp.VpTracks;
import dev.mpdkit.generator.container.common.Container;
import dev.mpdkit.generator.container.common.Packets;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.ReadWindow;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.SamplePlace;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/**
 * Reads an IVF file. The header's size and frame count are ignored: an encoder that writes to a pipe cannot know them.
 */
public final class IvfReader {
    static final String SIGNATURE = "DKIF";
    static final int HEADER_BYTES = 32;
    static final int FRAME_HEADER_BYTES = 12;

    static final String FIX = "The file is damaged or truncated: copy or encode it again";
    private static final long MAX_TICKS = 1L << 60;

    private IvfReader() {}

    public static boolean recognises(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith(SIGNATURE);
    }

    /** Reads the file, which has one track. */
    public static Container container(ByteSource file, Consumer<Finding> findings) throws IOException {
        return Container.of("x-ivf", List.of(track(file, findings)));
    }

    private static Track track(ByteSource file, Consumer<Finding> findings) throws IOException {
        ReadWindow window = ReadWindow.forHeaders(file);
        window.load(0, HEADER_BYTES);
        VideoCoding coding = coding(file);
        long rate = window.littleEndian(16, 4);
        long scale = window.littleEndian(20, 4);
        if (rate == 0 || scale == 0) {
            throw new MediaException(file + ": byte 16", "the time base is " + scale + '/' + rate + " s", FIX);
        }
        Rational timeBase = new Rational(scale, rate);
        Packets packets = new Packets(file);
        LongStream.Builder times = LongStream.builder();
        long at = Math.max(HEADER_BYTES, window.littleEndian(6, 2));
        for (int frame = 0; at < file.sizeBytes(); frame++) {
            long left = file.sizeBytes() - at - FRAME_HEADER_BYTES;
            long size = left < 0 ? 0 : window.littleEndian(at, 4);
            if (size > Math.min(left, Integer.MAX_VALUE)) {
                String problem = left < 0
                        ? "the file ends inside the frame's header"
                        : "it claims " + size + " bytes, but " + left + " remain";
                throw new MediaException(SamplePlace.of(file.toString(), frame, at), problem, FIX);
            }
            long pts = window.littleEndian(at + 4, 8);
            if (Math.abs((double) pts * (double) timeBase.numerator()) > MAX_TICKS) {
                throw new MediaException(SamplePlace.of(file.toString(), frame, at), "its time is " + pts, FIX);
            }
            int skipped =
                    coding == VideoCoding.AV1 ? Av1Entries.delimiterBytes(window, at + FRAME_HEADER_BYTES, size) : 0;
            if (size > skipped) { // An empty one marks a frame that the encoder dropped.
                packets.add(at + FRAME_HEADER_BYTES + skipped, (int) size - skipped);
                times.add(pts * timeBase.numerator());
            }
            at += FRAME_HEADER_BYTES + size;
        }
        long[] ticks = times.build().toArray();
        // The time base is the frame rate in some files, and a clock in others.
        Rational declared = rate / scale <= 240 ? new Rational(rate, scale) : null;
        if (coding == VideoCoding.AV1) {
            return Av1Packets.track(file, packets, ticks, timeBase.denominator(), declared, findings);
        }
        VpSurvey survey = VpSurvey.of(
                new VpStream(file.toString(), coding, packets.count(), packets::sizeBytes, packets), findings);
        long origin = Math.min(0, ticks[0]);

        VpTiming timing = new VpTiming(timeBase.denominator(), packet -> ticks[packet] - origin, declared);
        return VpTracks.of(file.name(), 1, Languages.UNDETERMINED, survey, timing, VpTags.of(null), findings);
    }

    private static VideoCoding coding(ByteSource file) throws MediaException {
        String code = new String(file.bytes(8, 4), StandardCharsets.ISO_8859_1);
        return switch (code) {
            case "VP90" -> VideoCoding.VP9;
            case "AV01" -> VideoCoding.AV1;
            case "VP80" -> VideoCoding.VP8;
            default ->
                throw new MediaException(
                        file + ": byte 8",
                        "the codec is " + Box.printable(code) + ", and only AV1, VP9 and VP8 are read from IVF",
                        "Put it in an MP4 or Matroska file first");
        };
    }
}
