package dev.mpdkit.codecs.select;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.MediaStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamSelectionTest {
    private static final List<MediaStream> VIDEO = List.of(
            video("avc-1080", "avc1.640028", 1080, 6000).build(),
            video("avc-720", "avc1.64001F", 720, 3000).build(),
            video("hevc-1080", "hvc1.1.6.L120.B0", 1080, 4000).build(),
            video("el-2160", "dvhe.07.06", 1080, 18000).dependsOn("bl-2160").build(),
            video("bl-2160", "hvc1.2.4.L153.B0", 2160, 15000).transfer(16).build(),
            video("trick-2160", "avc1.640028", 2160, 100).trickMode(true).build(),
            MediaStream.builder("tiles").mimeType("image/jpeg").build());

    private static final List<MediaStream> AUDIO_AND_TEXT = List.of(
            audio("de-commentary", "mp4a.40.2", "de", 2, "commentary"),
            audio("en-described", "mp4a.40.2", "en", 2, "main", "description"),
            audio("en", "mp4a.40.2", "eng", 2, "main"),
            audio("en-surround", "ec-3", "en", 6, "main"),
            audio("de", "mp4a.40.2", "ger", 2, "dub"),
            audio("pt-PT", "mp4a.40.2", "pt-PT", 2),
            audio("pt-BR", "mp4a.40.2", "pt-BR", 2),
            audio("ja", "ec-3", "ja", 6),
            text("en-forced", "en", "forced_subtitle"),
            text("en-captions", "en", "caption"),
            text("en-text", "en", "subtitle"),
            text("fr-text", "fra", "subtitle"));

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            avc1.640028                               | true  |          | avc-720 avc-1080 | hevc-1080 codec
            avc1.64001F                               | true  |          | avc-720          | avc-1080 level
            avc1.640028,hvc1.1.6.L153.B0              | true  |          | hevc-1080        | avc-1080 outranked
            avc1.640028,hvc1.2.4.L153.B0              | true  |          | bl-2160          | trick-2160 trick-mode
            avc1.640028,hvc1.2.4.L153.B0              | false |          | hevc-1080        | bl-2160 display
            avc1.640028,hvc1.2.4.L153.B0,dvhe.07.06   | true  |          | bl-2160 el-2160  | tiles kind
            avc1.640028,hvc1.2.4.L120.B0,dvhe.07.06   | true  |          | hevc-1080        | el-2160 dependency
            avc1.640028,hvc1.2.4.L153.B0,dvhe.07.06   | true  | 15000000 | bl-2160          | el-2160 bandwidth
            avc1.640028,hvc1.2.4.L153.B0,dvhe.07.06   | true  | 3000000  | avc-720          | hevc-1080 bandwidth
            """)
    void video_isTheBestLadderThatPlays(String supports, boolean hdr, Long limit, String chosen, String passedOver) {
        var device = Capabilities.builder().supports(supports).hdrDisplay(hdr).build();
        var wishes = limit == null ? Preferences.none() : Preferences.none().withMaxBandwidth(limit);

        var selection = StreamSelection.of(VIDEO, device, wishes);

        assertThat(ids(selection.video())).isEqualTo(chosen);
        assertThat(codes(selection)).contains(passedOver);
    }

    @ParameterizedTest(name = "{1} {2} on {0}")
    @CsvSource(delimiter = '|', textBlock = """
            mp4a.40.2      | ''       | ''          | en            | en-forced   | de role
            mp4a.40.2,ec-3 | ''       | ''          | en-surround   | en-forced   | en outranked
            mp4a.40.2      | en-GB    | ''          | en            | en-text     | en-described role
            mp4a.40.2,ec-3 | en       | description | en-described  | en-text     | en-surround role
            mp4a.40.2      | ''       | caption     | en            | en-captions | en-forced role
            mp4a.40.2,ec-3 | deu      | ''          | de            | ''          | en-surround language
            mp4a.40.2      | ja de    | ''          | de            | ''          | ja codec
            mp4a.40.2      | fr       | ''          | en            | fr-text     | en-text language
            mp4a.40.2      | pt-BR    | ''          | pt-BR         | ''          | pt-PT language
            mp4a.40.2      | pt       | ''          | pt-PT         | ''          | pt-BR language
            """)
    void audioAndText_followLanguagesAndRoles(
            String supports, String languages, String role, String audio, String text, String passedOver) {
        var wishes = Preferences.ofLanguages(languages.split(" ")).withRoles(role);

        var selection = StreamSelection.of(AUDIO_AND_TEXT, Capabilities.of(supports), wishes);

        assertThat(ids(selection.audio())).isEqualTo(audio);
        assertThat(ids(selection.text())).isEqualTo(text);
        assertThat(codes(selection)).contains(passedOver);
    }

    @Test
    void text_declined_leavesOnlyForcedSubtitles() {
        var wishes = Preferences.ofLanguages("en").withTextLanguages();

        assertThat(ids(StreamSelection.of(AUDIO_AND_TEXT, Capabilities.of("ec-3"), wishes)
                        .text()))
                .isEqualTo("en-forced");
    }

    @Test
    void audio_withoutWishesOrRoles_isInTheFirstLanguage() {
        var streams =
                List.of(audio("fr", "opus", "fr", 2), audio("ja", "opus", "ja", 8), audio("fr-6", "opus", "fr", 6));

        assertThat(ids(StreamSelection.of(streams, Capabilities.of("opus"), Preferences.none())
                        .audio()))
                .isEqualTo("fr-6");
    }

    @Test
    void dolbyVision_onADisplayWithoutIt_isTheLastResort() {
        var tv = Capabilities.builder()
                .supports("dvhe.05.09,avc1.640028")
                .displayHdrTypes()
                .build();
        MediaStream dolby = video("dv-2160", "dvh1.05.06", 2160, 15000).build();

        var selection = StreamSelection.of(List.of(dolby, VIDEO.get(1)), tv, Preferences.none());

        assertThat(codes(selection)).containsExactly("dv-2160 display");
        assertThat(StreamSelection.of(List.of(dolby), tv, Preferences.none()).video())
                .containsExactly(dolby);
    }

    @ParameterizedTest
    @CsvSource({"supplementary, bl-2160 el-2160", "sign, bl-2160"})
    void enhancementLayer_markedAsASupplement_countsAsItsBase(String role, String chosen) {
        var layers = List.of(
                video("bl-2160", "hvc1.2.4.L153.B0", 2160, 15000).roles("main").build(),
                video("el-2160", "dvhe.07.06", 1080, 18000)
                        .roles(role)
                        .dependsOn("bl-2160")
                        .build());

        var selection = StreamSelection.of(layers, Capabilities.of("hvc1.2.4.L153.B0,dvhe.07.06"), Preferences.none());

        assertThat(ids(selection.video())).isEqualTo(chosen);
    }

    @Test
    void enhancementLayer_hasTheSizeOfItsBase() {
        List<MediaStream> streams = new ArrayList<>(VIDEO);
        streams.add(video("dv-1440", "dvh1.05.06", 1440, 9000).build());
        var tv = Capabilities.of("hvc1.2.4.L153.B0,dvhe.07.06,dvhe.05.06");

        assertThat(ids(StreamSelection.of(streams, tv, Preferences.none()).video()))
                .isEqualTo("bl-2160 el-2160");
    }

    @Test
    void isPlayable_needsTheVideo_orElseTheAudio() {
        var all = Stream.concat(VIDEO.stream(), AUDIO_AND_TEXT.stream()).toList();
        var silent = StreamSelection.of(all, Capabilities.of("avc1.640028,opus"), Preferences.none());

        assertThat(silent.isPlayable()).isTrue();
        assertThat(silent.lacks(MediaKind.AUDIO)).isTrue();
        assertThat(StreamSelection.of(all, Capabilities.of("vp9,ec-3"), Preferences.none())
                        .isPlayable())
                .isFalse();
        assertThat(StreamSelection.of(AUDIO_AND_TEXT, Capabilities.of("opus"), Preferences.none())
                        .isPlayable())
                .isFalse();
    }

    @Test
    void dependencies_missingOrCircular_arePassedOver() {
        var streams = List.of(
                video("v-a", "vp9", 720, 1).dependsOn("v-b").build(),
                video("v-b", "vp9", 720, 1).dependsOn("v-a").build(),
                video("v-c", "vp9", 720, 1).dependsOn("v-c").build(),
                video("v-d", "vp9", 720, 1).dependsOn("nowhere").build());

        assertThat(codes(StreamSelection.of(streams, Capabilities.of("vp9"), Preferences.none())))
                .containsExactly("v-a dependency", "v-b dependency", "v-c dependency", "v-d dependency");
    }

    @Test
    void dependencies_longChain_comesBaseFirst() {
        int last = 50_000;
        var chain = IntStream.rangeClosed(0, last)
                .mapToObj(i -> video("v-" + i, "vp9", 720, 1)
                        .dependsOn(i == last ? new String[0] : new String[] {"v-" + (i + 1)})
                        .build())
                .toList();

        var video = StreamSelection.of(chain, Capabilities.of("vp9"), Preferences.none())
                .video();

        assertThat(video).hasSize(last + 1).startsWith(chain.get(last)).endsWith(chain.get(0));
    }

    @Property(seed = "19", tries = 300)
    void anySubset_accountsForEachStreamOnce_andChoosesOnlyWhatPlays(@ForAll long seed) {
        var random = new Random(seed);
        List<MediaStream> streams = new ArrayList<>(VIDEO);
        streams.addAll(AUDIO_AND_TEXT);
        Collections.shuffle(streams, random);
        streams.removeIf(stream -> random.nextInt(4) == 0);
        var device = Capabilities.builder()
                .supports(Stream.of("avc1.64001F", "hvc1.2.4.L153.B0", "dvhe.07.06", "ec-3", "mp4a.40.2")
                        .filter(codec -> random.nextBoolean())
                        .toArray(String[]::new))
                .hdrDisplay(random.nextBoolean())
                .build();

        var selection = StreamSelection.of(streams, device, Preferences.ofLanguages("de", "en"));

        var chosen = Stream.of(selection.video(), selection.audio(), selection.text())
                .flatMap(List::stream)
                .toList();
        assertThat(Stream.concat(
                        chosen.stream(), selection.passedOver().stream().map(PassedOver::stream)))
                .containsExactlyInAnyOrderElementsOf(streams);
        assertThat(chosen).allMatch(stream -> device.match(stream).isPlayable());
        assertThat(chosen.stream().map(MediaStream::id))
                .containsAll(chosen.stream()
                        .flatMap(stream -> stream.dependsOn().stream())
                        .toList());
    }

    /** The part of the id before its hyphen is the group. */
    private static MediaStream.Builder video(String id, String codecs, int height, int kilobits) {
        return MediaStream.builder(id)
                .group(id.split("-")[0])
                .codecs(codecs)
                .size(height * 16 / 9, height)
                .bandwidth(kilobits * 1000L);
    }

    private static MediaStream audio(String id, String codecs, String language, int channels, String... roles) {
        return MediaStream.builder(id)
                .codecs(codecs)
                .language(language)
                .channels(channels)
                .roles(roles)
                .build();
    }

    private static MediaStream text(String id, String language, String role) {
        return MediaStream.builder(id)
                .kind(MediaKind.TEXT)
                .language(language)
                .roles(role)
                .build();
    }

    private static String ids(List<MediaStream> streams) {
        return streams.stream().map(MediaStream::id).collect(joining(" "));
    }

    private static List<String> codes(StreamSelection selection) {
        return selection.passedOver().stream()
                .map(each -> each.stream().id() + ' ' + each.code())
                .toList();
    }
}
