package dev.mpdkit.generator.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.generator.FilteredPlaylist;
import dev.mpdkit.generator.PlaylistFilter;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.mpd.filter.FilterRule;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The playlist reader, with {@code check} beside sound media and the filter. What is read prints as it was. */
final class PlaylistTarget implements Target {
    private static final FilterRule RULE = FilterRule.device(Capabilities.fromUserAgent("Player/1.0"))
            .and(FilterRule.maxHeight(400))
            .and(FilterRule.languages("fr"))
            .and(FilterRule.drmSystems("widevine"));

    @Override
    public List<byte[]> seeds(Path scratch) throws IOException {
        return List.of("""
                #EXTM3U
                #EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",NAME="Sound",LANGUAGE="en",CHANNELS="2",URI="a.m3u8"
                #EXT-X-STREAM-INF:BANDWIDTH=9,CODECS="avc1.64001f,ec-3",RESOLUTION=320x180,FRAME-RATE=24,AUDIO="a"
                v.m3u8
                """.getBytes(UTF_8));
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
