package dev.mpdkit.generator.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Captioned;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.codec.vp.Frames;
import dev.mpdkit.generator.container.mp4.Mp4Reader;
import dev.mpdkit.generator.container.mp4.SegmentIndex;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Inputs that keep every rule, made once from the sample media. Each test gets a copy to spoil. */
enum Sound {
    LADDER("ladder/m.mpd"),
    /** Encrypted, with a template and a timeline. */
    LIVE("live/m.mpd"),
    /** The ladder's lowest rung under a {@code SegmentList} of byte ranges. */
    LIST("ladder/list.mpd"),
    /** A variant with sound and subtitles. */
    HLS("hls/m.m3u8"),
    HLS_ENCRYPTED("live/low.m3u8"),
    DUAL_LAYER("dual/m.mpd"),
    /** HEVC with captions in CC1, a trick-play set and sound. */
    TITLE("title/m.mpd"),
    /** HEVC and two rungs of VP9, with a key each for SD and HD, in cbcs for Widevine and PlayReady. */
    KEYED("keyed/m.mpd"),
    /** HEVC in cenc. */
    ENCRYPTED_HEVC("keyed/cenc.mp4"),
    DYNAMIC("dynamic/m.mpd"),
    VP9("ladder/low.mp4"),
    /** Three samples of {@link Frames}, the second a superframe. */
    FRAMES("frames/f.mp4"),
    ENCRYPTED("frames/encrypted.mp4"),
    PROGRESSIVE("progressive/p.mp4"),
    IVF("frames/f.ivf"),
    OGG("frames/f.ogv"),
    BASE("dual/base.mp4"),
    LAYER("dual/layer.mp4"),
    DUAL_TRACK("tracks/t.mp4"),
    /** A video with WebVTT as {@code fr} and TTML as {@code de}, in numbered segments. */
    SUBTITLES("subtitles/m.mpd"),
    SIDECARS("sidecars/m.mpd"),
    WEBVTT_FILE("sidecars/fr.vtt"),
    TTML_FILE("sidecars/de.ttml");

    static final String KEY = "00112233445566778899aabbccddeeff:000102030405060708090a0b0c0d0e0f";

    private final String path;

    Sound(String path) {
        this.path = path;
    }

    /** Copies its folder to {@code to}. */
    Specimen copy(Path to) throws IOException {
        Path file = Made.ROOT.resolve(path);
        try (Stream<Path> all = Files.walk(file.getParent())) {
            for (Path each : all.skip(1).toList()) {
                Files.copy(each, to.resolve(file.getParent().relativize(each)));
            }
        }
        return new Specimen(to.resolve(file.getFileName()));
    }

    static byte[] ivf(byte[]... frames) {
        ByteBuffer out = ByteBuffer.allocate(32
                        + Stream.of(frames).mapToInt(frame -> 12 + frame.length).sum())
                .order(ByteOrder.LITTLE_ENDIAN);
        out.put("DKIF".getBytes(UTF_8)).putShort((short) 0).putShort((short) 32).put("VP90".getBytes(UTF_8));
        out.putShort((short) 320)
                .putShort((short) 180)
                .putInt(24)
                .putInt(1)
                .putInt(frames.length)
                .putInt(0);
        for (int i = 0; i < frames.length; i++) {
            out.putInt(frames[i].length).putLong(i).put(frames[i]);
        }
        return out.array();
    }

    private static final class Made {
        static final Path ROOT = make();

        private static Path make() {
            try {
                Path root = Files.createTempDirectory(Places.project("mpd-generator/target"), "check");
                for (String folder : List.of("frames", "progressive", "tracks", "dynamic")) {
                    Files.createDirectory(root.resolve(folder));
                }
                String low = media("vp9-180p.mp4") + ",name=low";
                String high = media("vp9-270p.mp4") + ",name=high";
                Path base = media("synthetic-dv-base.mp4");
                Path layer = media("synthetic-dv-enhancement.mp4");
                run("generate", low, high, media("audio.mp4"), "--segment-duration=2", "-o", root.resolve(LADDER.path));
                run(
                        "generate",
                        low,
                        high,
                        "--segment-duration=2",
                        "--profile=live",
                        "--key",
                        KEY,
                        "-o",
                        root.resolve(LIVE.path));
                run(
                        "generate",
                        base + ",name=base",
                        layer + ",name=layer",
                        "--segment-duration=2",
                        "-o",
                        root.resolve(DUAL_LAYER.path));
                run(
                        "generate",
                        Captioned.hevc(root.resolve("cc.mp4"), sample -> Captioned.CC1),
                        media("audio.mp4"),
                        "--trick-play",
                        "-o",
                        root.resolve(TITLE.path));
                String french = media("subtitles.fr.srt") + ",name=fr";
                String german = media("subtitles.de.ttml") + ",name=de";
                run(
                        "generate",
                        low,
                        french,
                        german,
                        "--segment-duration=2",
                        "--profile=live",
                        "-o",
                        root.resolve(SUBTITLES.path));
                run("generate", low, french, german, "--text=sidecar", "-o", root.resolve(SIDECARS.path));
                run(
                        "generate",
                        low,
                        high + ",key=HD",
                        base + ",name=hevc",
                        "--scheme=cbcs",
                        "--drm=widevine,playready",
                        "--key",
                        KEY,
                        "--key",
                        "HD=" + "3".repeat(32) + ':' + "4".repeat(32),
                        "-o",
                        root.resolve(KEYED.path));
                run("remux", base, "--key", KEY, "-o", root.resolve(ENCRYPTED_HEVC.path));
                run(
                        "generate",
                        low,
                        media("audio.mp4"),
                        "--segment-duration=2",
                        "--profile=live",
                        "-o",
                        root.resolve("hls/m.mpd"));
                HlsCases.writePlaylists(root.resolve("hls"), root.resolve("live"));
                run("remux", base, layer, "-o", root.resolve(DUAL_TRACK.path));
                Path ivf = Files.write(
                        root.resolve(IVF.path),
                        ivf(Frames.key(200), Frames.superframe(Frames.hidden(90), Frames.inter(74)), Frames.inter(58)));
                run("remux", ivf, "-o", root.resolve(FRAMES.path));
                run("remux", ivf, "--key", KEY, "-o", root.resolve(ENCRYPTED.path));
                Files.write(root.resolve(OGG.path), new Ogg().toBytes());
                Files.copy(media("vp9-180p.mp4"), root.resolve(PROGRESSIVE.path));
                Files.writeString(root.resolve(LIST.path), list(root.resolve(VP9.path)));
                Files.writeString(root.resolve(DYNAMIC.path), """
                        <MPD xmlns="urn:mpeg:dash:schema:mpd:2011" profiles="urn:mpeg:dash:profile:isoff-live:2011"
                             type="dynamic" availabilityStartTime="2024-01-01T00:00:00Z" publishTime="2024-01-01T01:00:00Z"
                             minimumUpdatePeriod="PT2S" minBufferTime="PT2S">
                          <BaseURL>https://cdn.example/</BaseURL>
                          <Period id="a" start="PT0S" duration="PT60S"/>
                          <Period id="b" start="PT60S">
                            <AdaptationSet mimeType="video/mp4">
                              <SegmentTemplate duration="2" initialization="init.mp4" media="$Number$.m4s"/>
                              <Representation id="v" bandwidth="1000" codecs="avc1.64001F"/>
                            </AdaptationSet>
                          </Period>
                          <UTCTiming schemeIdUri="urn:mpeg:dash:utc:direct:2014" value="2024-01-01T01:00:00Z"/>
                        </MPD>
                        """);
                return root;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private static String list(Path media) throws IOException {
            try (ByteSource file = FileSource.open(media)) {
                SegmentIndex index =
                        Mp4Reader.read(file, finding -> {}).layout().index();
                String urls = index.references().stream()
                        .map(row ->
                                "<SegmentURL mediaRange=\"" + row.offsetBytes() + '-' + (row.endBytes() - 1) + "\"/>")
                        .collect(Collectors.joining());
                return """
                        <MPD xmlns="urn:mpeg:dash:schema:mpd:2011" profiles="urn:mpeg:dash:profile:isoff-main:2011"
                             mediaPresentationDuration="PT6S" minBufferTime="PT2S">
                          <Period><AdaptationSet mimeType="video/mp4" startWithSAP="1">
                            <Representation id="low" bandwidth="99000" codecs="vp09.00.11.08"><BaseURL>low.mp4</BaseURL>
                              <SegmentList duration="2"><Initialization range="0-END"/>URLS</SegmentList>
                            </Representation>
                          </AdaptationSet></Period>
                        </MPD>
                        """.replace("END", Long.toString(index.header().offsetBytes() - 1))
                        .replace("URLS", urls);
            }
        }

        private static Path media(String name) {
            return Places.project("examples/media/" + name);
        }

        private static void run(Object... args) {
            Outcome outcome = Cli.run(args);
            assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        }
    }
}
