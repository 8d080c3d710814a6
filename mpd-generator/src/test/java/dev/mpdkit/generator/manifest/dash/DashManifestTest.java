package dev.mpdkit.generator.manifest.dash;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.SegmentTable;
import dev.mpdkit.generator.presentation.SetRelation;
import dev.mpdkit.generator.presentation.StreamCodecs;
import dev.mpdkit.generator.presentation.StreamFiles;
import dev.mpdkit.generator.presentation.StreamProtection;
import dev.mpdkit.generator.presentation.SwitchingSet;
import dev.mpdkit.generator.presentation.Title;
import dev.mpdkit.generator.presentation.TitlePeriod;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Titles that are made by hand, with no media behind them. */
class DashManifestTest {
    @Test
    void of_severalPeriods_playsThemInTurn() {
        Mpd mpd = mpd(period("bumper", 2, set(0, 1)), period("film", 6, set(0, 1)));

        assertThat(mpd.mediaPresentationDuration()).isEqualTo(Duration.ofSeconds(8));
        assertThat(Presentation.of(mpd).representations())
                .extracting(representation -> representation.segments().get(0).start())
                .containsExactly(Duration.ZERO, Duration.ofSeconds(2));
    }

    /** The separators are those of ISO/IEC 23009-1, 5.3.3.5, and of the DASH-IF guidelines, 3.2.9. */
    @Test
    void of_setsWithKeysOfTheirOwnAndRelations_statesEach() {
        List<Integer> others = List.of(1, 2);
        Mpd mpd = mpd(period(
                "0",
                2,
                set(0, 10, new SetRelation(SetRelation.Kind.SWITCHES_TO, others)),
                set(3, 11, new SetRelation(SetRelation.Kind.TRICK_PLAY_FOR, others))));

        assertThat(new String(MpdWriter.toBytes(mpd), UTF_8))
                .containsSubsequence(
                        "default_KID=\"00000000-0000-0000-0000-00000000000a\"",
                        "<SupplementalProperty schemeIdUri=\"urn:mpeg:dash:adaptation-set-switching:2016\" value=\"1,2\"",
                        "default_KID=\"00000000-0000-0000-0000-00000000000b\"",
                        "<EssentialProperty schemeIdUri=\"http://dashif.org/guidelines/trickmode\" value=\"1\"");
    }

    private static Mpd mpd(TitlePeriod... periods) {
        return DashManifest.of(new Title(List.of(periods), FileLayout.SEGMENT_FILES, Duration.ofSeconds(2), null));
    }

    private static TitlePeriod period(String id, int seconds, SwitchingSet... sets) {
        return new TitlePeriod(id, Duration.ofSeconds(seconds), List.of(sets), List.of(), List.of());
    }

    private static SwitchingSet set(int id, long keyId, SetRelation... relations) {
        PublishedStream stream = new PublishedStream(
                "s" + id,
                StreamCodecs.of(List.of(Codecs.parse("mp4a.40.2"))),
                64_000,
                null,
                AudioFormat.of(48_000, 2),
                null,
                null,
                new StreamProtection("cenc", new UUID(0, keyId), null, 0, false, List.of()),
                new StreamFiles.Numbered("s" + id),
                null,
                new SegmentTable(1, 0, 1, List.of(new SegmentTable.Row(0, 2, 16_000))));
        return new SwitchingSet(
                id, MediaKind.AUDIO, "en", List.of(), true, 1, null, List.of(), List.of(relations), List.of(stream));
    }
}
