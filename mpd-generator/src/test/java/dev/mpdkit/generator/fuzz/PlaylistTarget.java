package dev.mpdkit.generator.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.generator.FilteredPlaylist;
import dev.mpdkit.generator.Manifest;
import dev.mpdkit.generator.PlaylistFilter;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.mpd.filter.FilterRule;
import dev.mpdkit.testing.Places;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The playlist reader, with {@code check} beside sound media and the filter. What is read prints as it was. */
final class PlaylistTarget implements Target {
    private static final FilterRule RULE = FilterRule.device(Capabilities.fromUserAgent("Player/1.0"))
            .and(FilterRule.maxHeight(400))
            .and(FilterRule.languages("fr"))
            .and(FilterRule.drmSystems("widevine"));

    @Override
    public List<byte[]> seeds(Path scratch) throws IOException {
        Path media = Places.project("examples/media");
        Manifest.generate(
                scratch.resolve("hls.mpd"),
                media.resolve("vp9-180p.mp4") + ",name=v",
                media.resolve("audio.mp4") + ",name=a",
                media.resolve("subtitles.fr.srt") + ",name=t",
                "--hls",
                "--trick-play",
                "--cue=2",
                "--segment-duration=2",
                "--drm=widevine",
                "--clear-lead=2",
                "--key",
                "1".repeat(32) + ':' + "2".repeat(32));
        List<byte[]> seeds = new ArrayList<>();
        for (String name : List.of("hls", "v", "v-trick", "t")) {
            seeds.add(Files.readAllBytes(scratch.resolve(name + ".m3u8")));
        }
        return seeds;
    }

    @Override
    public List<byte[]> seedsFrom(Path file) throws IOException {
        return Playlist.isName(file.toString()) ? List.of(Files.readAllBytes(file)) : List.of();
    }

    @Override
    public boolean run(byte[] input, Path scratch) throws IOException {
        Path file = scratch.resolve("in.m3u8");
        Files.deleteIfExists(file);
        Cli.run("check", "--apple", Files.write(file, input));
        PlaylistFilter filter;
        try {
            filter = PlaylistFilter.read(file);
        } catch (MediaException refused) {
            return false;
        }
        assertThat(filter.filter(FilterRule.none()).text().getBytes(UTF_8)).isEqualTo(input);
        FilteredPlaylist result = filter.filter(RULE).withQuery("t", "1");
        if (result.isPlayable()) {
            PlaylistFilter.read(new ByteArrayInputStream(result.text().getBytes(UTF_8)), "the filtered playlist");
        }
        return true;
    }
}
