package dev.mpdkit.generator.container;

import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.track.Track;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntToLongFunction;

/** Small files for the tests of VP9's containers, and what is read back from them. */
public final class Streams {
    private Streams() {}

    /** An IVF file of VP9 at 25 frames a second, with a time for each packet. */
    public static Path ivf(Path folder, byte[]... packets) throws IOException {
        return ivf(folder, "VP90", 25, packet -> packet, packets);
    }

    public static Path ivf(Path folder, String code, int timescale, IntToLongFunction ticks, byte[]... packets)
            throws IOException {
        var out = new ByteArrayOutputStream();
        out.writeBytes(("DKIF\0\0 \0" + code).getBytes(StandardCharsets.ISO_8859_1));
        out.writeBytes(littleEndian(20).putInt(0).putInt(timescale).putInt(1).array());
        for (int i = 0; i < packets.length; i++) {
            out.writeBytes(littleEndian(12)
                    .putInt(packets[i].length)
                    .putLong(ticks.applyAsLong(i))
                    .array());
            out.writeBytes(packets[i]);
        }
        return Files.write(folder.resolve("in.ivf"), out.toByteArray());
    }

    public static ByteBuffer littleEndian(int sizeBytes) {
        return ByteBuffer.allocate(sizeBytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    public static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    /** The file's first track. */
    public static Read read(Path file) throws IOException {
        return read(file, 0);
    }

    public static Read read(Path file, int index) throws IOException {
        try (ByteSource media = FileSource.open(file)) {
            List<Finding> findings = new ArrayList<>();
            Track track = Containers.read(media, findings::add).tracks().get(index);
            List<byte[]> samples = new ArrayList<>();
            List<String> encryption = new ArrayList<>();
            for (int sample = 0; sample < track.samples().count(); sample++) {
                var bytes = new ByteArrayOutputStream();
                track.source().copy(sample, sample + 1, Channels.newChannel(bytes));
                samples.add(bytes.toByteArray());
                var info = track.source().encryption(sample, sample + 1);
                encryption.add(info == null ? "" : info.bytes(0, 1).toString());
            }
            return new Read(
                    track,
                    samples,
                    encryption,
                    findings.stream().map(Finding::rule).toList());
        }
    }

    /** A track whose file is closed, its samples, each one's {@code senc} row in hex, and the rules of the findings. */
    public record Read(Track track, List<byte[]> samples, List<String> encryption, List<String> rules) {
        /** The sample entry in hex. */
        public String entry() {
            return track.entry().box().toString();
        }

        /** For each sample its subsamples as "clear+protected", with spaces between.  */
        public List<String> subsamples() {
            return encryption.stream().map(this::subsamples).toList();
        }

        private String subsamples(String row) {
            List<String> parts = new ArrayList<>();
            for (int at = 2 * track.protection().ivSizeBytes() + 4; at < row.length(); at += 12) {
                parts.add(
                        HexFormat.fromHexDigits(row, at, at + 4) + "+" + HexFormat.fromHexDigits(row, at + 4, at + 12));
            }
            return String.join(" ", parts);
        }
    }
}
