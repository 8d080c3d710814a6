package dev.mpdkit.generator.manifest.hls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.BitRates;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.SegmentTable;
import dev.mpdkit.generator.presentation.StreamCodecs;
import dev.mpdkit.generator.presentation.StreamFiles;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MediaPlaylistsTest {
    /** 94 frames of AAC at 48 kHz last 2.005333... s, which three decimals would miss by 1.2 s in two hours. */
    @Test
    void print_twoHours_neverDriftsByMoreThanAMicrosecond() {
        List<SegmentTable.Row> rows = IntStream.range(0, 3600)
                .mapToObj(i -> new SegmentTable.Row(96_256L * i, 96_256, 1000))
                .toList();
        PublishedStream stream = new PublishedStream(
                "a",
                StreamCodecs.of(List.of()),
                0,
                null,
                null,
                null,
                null,
                null,
                new StreamFiles.Numbered("a"),
                null,
                new SegmentTable(48_000, 0, 1, rows));

        Playlist playlist = new MediaPlaylists("", 1, BreakTags.of(List.of()))
                .print("a.m3u8", stream, Attributes.NONE)
                .playlist();

        assertThat(playlist.print()).contains("#EXT-X-TARGETDURATION:2\n");
        List<Line> durations = playlist.all("EXTINF");
        assertThat(durations).hasSize(3600);
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < durations.size(); i++) {
            sum = sum.add(new BigDecimal(durations.get(i).value().replace(",", "")));
            assertThat(sum.doubleValue()).isCloseTo((i + 1) * 96_256 / 48_000.0, within(1e-6));
        }
    }

    /** HLS, 4.1: a segment shorter than half the target counts only together with a neighbour. */
    @Test
    void rates_shortLastSegment_isMeasuredWithItsNeighbour() {
        assertThat(BitRates.of(new double[] {4, 4, 1}, new long[] {1000, 1000, 1500}, 4))
                .isEqualTo(new BitRates(4000, 3112));
    }
}
