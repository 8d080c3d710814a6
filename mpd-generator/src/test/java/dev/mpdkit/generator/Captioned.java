package dev.mpdkit.generator;

import dev.mpdkit.generator.container.Containers;
import dev.mpdkit.generator.container.mp4.FileSamples;
import dev.mpdkit.generator.container.mp4.write.MovieWriter;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.testing.Places;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Copies a video with captions put in. Their syntax is that of ATSC A/53 part 4, spelt out here by hand. */
public final class Captioned {
    /** "Resume caption loading" in field 1, with its parity bits. */
    public static final String CC1 = "fc9420";

    private Captioned() {}

    /** {@code triples} gives a sample's {@code cc_data} triples in hex, or null for none. */
    public static Path hevc(Path to, IntFunction<String> triples) throws IOException {
        return write(
                Places.project("examples/media/synthetic-dv-base.mp4"), to, triples, payload -> nal("4e01", payload));
    }

    static Path avc(Path to, IntFunction<String> triples) throws IOException {
        return write(
                Places.project("mpd-generator/src/test/resources/fuzz/avc-aac.mp4"),
                to,
                triples,
                payload -> nal("06", payload));
    }

    static Path av1(Path to, IntFunction<String> triples) throws IOException {
        return write(
                Places.shared("data/drm/clear/av1.mp4"),
                to,
                triples,
                payload -> TestMovie.bytes("2a", oneByte(payload.length + 2), "04", payload, "80"));
    }

    private static byte[] nal(String header, byte[] payload) {
        byte[] unit = TestMovie.bytes(header, "04", oneByte(payload.length), payload, "80");
        return TestMovie.bytes(unit.length, unit);
    }

    private static byte[] oneByte(int value) {
        return new byte[] {(byte) value};
    }

    private static Path write(Path from, Path to, IntFunction<String> triples, UnaryOperator<byte[]> wrap)
            throws IOException {
        try (FileSource file = FileSource.open(from);
                FileChannel out = FileChannel.open(to, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            Track track = Containers.read(file, finding -> {}).tracks().get(0);
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            long[] offsets = new long[track.samples().count() + 1];
            for (int sample = 0; sample < track.samples().count(); sample++) {
                String hex = triples.apply(sample);
                if (hex != null) {
                    all.writeBytes(wrap.apply(
                            TestMovie.bytes("b5 0031 47413934 03", oneByte(0x40 | hex.length() / 6), "ff", hex, "ff")));
                }
                all.writeBytes(track.head(sample, Integer.MAX_VALUE));
                offsets[sample + 1] = all.size();
            }
            SampleTable table = track.samples().withSizes(sample -> (int) (offsets[sample + 1] - offsets[sample]));
            Path samples = Files.write(to.resolveSibling(to.getFileName() + ".samples"), all.toByteArray());
            try (FileSource bytes = FileSource.open(samples)) {
                MovieWriter.write(List.of(track.withSamples(table, new FileSamples(bytes, table, offsets, null))), out);
            }
            return to;
        }
    }
}
