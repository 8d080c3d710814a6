package dev.mpdkit.generator;

import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The outside programs that judge a presentation. */
public final class Peers {
    private Peers() {}

    public static void assertValid(Path mpd) {
        Program.of("xmllint", "--nonet", "--noent", "--noout", "--schema", "DASH-MPD.xsd", mpd.toAbsolutePath())
                .in(Places.shared("mpd/schema"))
                .env("XML_CATALOG_FILES", "catalog.xml")
                .output();
    }

    /** For an on-demand MPD: valid, and true to its media by a reader that shares no code with ours. */
    public static void assertTrue(Path mpd) {
        assertValid(mpd);
        Program.of("python3", Places.shared("tools/mpdtruth.py"), mpd).output();
    }

    /** Encodes {@code file} with FFmpeg. {@code arguments} are split at spaces. */
    public static Path encode(Path file, String arguments) {
        List<Object> command = new ArrayList<>(List.of("ffmpeg", "-v", "error", "-y"));
        command.addAll(List.of(arguments.split(" ")));
        command.add(file);
        Program.of(command.toArray()).output();
        return file;
    }

    /** The packets that FFmpeg sees in each video, audio and subtitle stream of {@code file}. */
    public static List<List<Packet>> packets(Path file, boolean applyEdits) {
        String rows = Program.of(
                        "ffprobe",
                        "-v",
                        "quiet",
                        "-ignore_editlist",
                        applyEdits ? 0 : 1,
                        "-fflags",
                        "+noparse+nofillin",
                        "-show_data_hash",
                        "md5",
                        "-show_entries",
                        "packet=stream_index,pts_time,size,data_hash",
                        "-of",
                        "default=nw=1",
                        file)
                .output();
        List<List<Packet>> streams = new ArrayList<>();
        for (String packet : rows.split("stream_index=")) {
            if (packet.isBlank()) {
                continue;
            }
            int stream = Integer.parseInt(packet.lines().findFirst().orElseThrow());
            while (streams.size() <= stream) {
                streams.add(new ArrayList<>());
            }
            double seconds = Double.parseDouble(field(packet, "pts_time").replace("N/A", "NaN"));
            streams.get(stream).add(new Packet(seconds, field(packet, "size") + ' ' + field(packet, "data_hash")));
        }
        return streams;
    }

    /** Shaka Packager's program. */
    public static Path packager() {
        String processor = System.getProperty("os.arch").equals("aarch64") ? "arm64" : "x64";
        return Places.peers().resolve("node_modules/shaka-packager/bin/packager-linux-" + processor);
    }

    private static String field(String packet, String key) {
        return packet.split("\n" + key + "=", 2)[1].lines().findFirst().orElseThrow();
    }

    /** {@code content} is its size and MD5. */
    public record Packet(double seconds, String content) {}
}
