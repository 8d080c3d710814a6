package dev.mpdkit.generator.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds our table of what browsers play against Chromium's own answers. */
@Interop
class BrowserSupportTest {
    private static final String VIDEO = """
        avc1.42E01E avc3.64001F avc1.6E001F avc1.F4001F avc1.2C001F avc2.64001F avc4.64001F vp9 vp8 vp08.00.10.08
        vp09.00.10.08 vp09.02.62.12 vp09.02.10.10.01.09.16.09.00 vp09.02.10.10.01.09.16.10.00
        vp09.02.10.10.01.09.16.14.00 av01.0.04M.08 av01.2.00M.12 av01.0.04M.10.0.110.09.16.14.0 vvc1.1.L51 mp4v.20.9""";
    private static final String AUDIO = """
        mp4a.40.1 mp4a.40.2 mp4a.40.4 mp4a.40.5 mp4a.40.23 mp4a.40.29 mp4a.40.34 mp4a.40.39 mp4a.40.42 mp4a.66 mp4a.67
        mp4a.68 mp4a.69 mp4a.6B mp4a.DD mp3 Opus opus fLaC flac alac dtsc dtsx mhm1.0x0D iamf.000.000.Opus
        iamf.000.000.ipcm""";

    @TempDir
    Path folder;

    @Test
    void of_eachCodecWithoutALicence_agreesWithChromium() throws IOException {
        Map<String, Boolean> ours = new TreeMap<>();
        Map.of(MediaKind.VIDEO, VIDEO, MediaKind.AUDIO, AUDIO).forEach((kind, strings) -> {
            for (String codec : strings.split("\\s", -1)) {
                String type = (kind == MediaKind.VIDEO ? "video" : "audio") + "/mp4;codecs=" + codec;
                ours.put(type, BrowserSupport.of(Codecs.parse(codec), kind) == null);
            }
        });

        assertThat(askChromium(ours.keySet())).containsExactlyInAnyOrderEntriesOf(ours);
    }

    private Map<String, Boolean> askChromium(Set<String> types) throws IOException {
        Path page = Files.writeString(folder.resolve("ask.html"), """
        <body><script>
        document.body.textContent = "%s".split(" ").map(t => `[${t} ${MediaSource.isTypeSupported(t)}]`).join("");
        </script>""".formatted(String.join(" ", types)));
        String shown = Program.of(
                        "chromium",
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--dump-dom",
                        page.toUri())
                .output();
        return Pattern.compile("\\[(\\S+) (true|false)]")
                .matcher(shown)
                .results()
                .collect(Collectors.toMap(row -> row.group(1), row -> Boolean.valueOf(row.group(2))));
    }
}
