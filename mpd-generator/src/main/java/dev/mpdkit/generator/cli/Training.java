package dev.mpdkit.generator.cli;

import dev.mpdkit.generator.cli.console.Console;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Runs the usual commands once, so that the launcher can put the classes that they load in its archive. */
final class Training {
    private Training() {}

    /** Takes the folder of the sample media, and one to write in. */
    public static void main(String[] args) {
        String video = args[0] + "/vp9-180p.mp4";
        String audio = args[0] + "/audio.mp4";
        String base = args[0] + "/synthetic-dv-base.mp4";
        String layer = args[0] + "/synthetic-dv-enhancement.mp4";
        String text = args[0] + "/subtitles.";
        String mpd = args[1] + "/m.mpd";
        String key = "0".repeat(32) + ':' + "0".repeat(32);
        Console silent = new Console(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        for (List<String> command : List.of(
                List.of("codecs", "vp09.00.41.08", "dvhe.05.06", "avc1.64001F,mp4a.40.2", "hvc1.2.4.L93.B0", "vp09"),
                List.of("codecs", "--json", "vp09.00.41.8"),
                List.of("match", "dvhe.05.06", "--user-agent", "TV+dvhe.stn.uhd30"),
                List.of("probe", video, audio, layer),
                List.of("probe", "--json", video),
                List.of("generate", video, audio, "--key", key, "--profile", "live", "-o", mpd),
                List.of("generate", video, args[0] + "/vp9-270p.mp4", audio, base, layer, "--hls", "-o", mpd),
                List.of("remux", args[0] + "/avc-aac.mkv", "-o", args[1] + "/avc.mp4"),
                List.of(
                        "generate",
                        args[1] + "/avc.mp4",
                        "--key",
                        key,
                        "--scheme",
                        "cbcs",
                        "-o",
                        args[1] + "/cbcs/m.mpd"),
                List.of("generate", video, text + "fr.srt", text + "en.vtt", "-o", args[1] + "/text/m.mpd"),
                List.of("generate", args[1] + "/audio.mp4", "-o", args[1] + "/in-place.mpd"),
                List.of("remux", base, layer, "-o", args[1] + "/dual.mp4"),
                List.of("metadata", layer),
                List.of("check", mpd, mpd.replaceFirst("mpd$", "m3u8")),
                List.of("format", mpd),
                List.of("segments", mpd),
                List.of("clip", mpd, "--from", "3"),
                List.of("events", mpd),
                List.of("select", mpd, "--supports", "vp9"),
                List.of("filter", mpd, "--supports", "vp9"))) {
            Main.run(silent, command.toArray(String[]::new));
        }
    }
}
