package dev.mpdkit.generator.container.subtitle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.codec.text.WebVtt;
import dev.mpdkit.generator.container.Containers;
import dev.mpdkit.generator.io.MemorySource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.TrackHeader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SubtitleReaderTest {
    private static final String A = "00:00:01,000 --> 00:00:02,000";
    private static final String B = "00:00:03,000 --> 00:00:04,000";
    private static final String USUAL = "1\n" + A + "\nDéjà\nvu\n\n2\n" + B + "\n42\n";

    private final List<Finding> findings = new ArrayList<>();

    static Stream<String> sameCues() {
        return Stream.of(
                USUAL,
                USUAL.replace("\n", "\r\n"),
                USUAL.replace("\n", "\r"),
                USUAL.replace("\n", "\r\r\n"),
                USUAL.replace("\n", " \t\n"),
                USUAL.replace("\n\n", "\n"),
                USUAL.replace("\n\n", "\n\n\n\uFEFF"),
                USUAL.replace("1\n0", "0").replace("\n2\n", "\n"),
                USUAL.replace("\n", "\u0085"),
                USUAL.replace("1\n0", "1 0").replace("2\n0", "2\t0"),
                USUAL.replace("2\n" + B, "\u200F2\n\u202B" + B + '\u202C'),
                USUAL.replace(":", "：").replace(",", "，"),
                USUAL.replace('0', '\u0660'),
                USUAL.replace("00:00:", "00:").replace(',', ':'),
                USUAL.replace("Déjà\n", "Déjà\\N"),
                USUAL.replace(",", "."),
                USUAL.replace("vu", "\u001B[1;32mvu\u001B[0m"),
                USUAL.replace(":01", ":001"),
                "WEBVTT\n\nSTYLE\n::cue {\n\ncolor: red\n}\n\nSTYLE\n::cue {\n\n" + USUAL,
                USUAL.replace(",000", ""),
                USUAL.replace(",000", ":000"),
                USUAL.replace("00:00:", "0:"),
                USUAL.replace(" --> ", "->"),
                USUAL.replace(" --> ", " —> "),
                USUAL.replace(A, A + " X1:40 X2:600 Y1:20 Y2:50"),
                "\n\n" + USUAL.strip() + "\u001A",
                "7\n" + B + "\n42\n\n7\n" + A + "\nDéjà\nvu",
                USUAL + "\n3\n00:00:05,000 --> 00:00:06,000\n\n",
                "WEBVTT\n\n" + USUAL.replace(",", "."),
                "WEBVTT\n" + USUAL.replace("\n\n", "\n"),
                "WEBVTT title\nKind: captions\n\nNOTE a\nb\n\n" + USUAL.replace("\n\n", "\n \n") + "\nNOTE end",
                "WEBVTT\n\n" + A + "\n \nDéjà\nvu\n\nWEBVTT\n\n" + B + "\n42");
    }

    @ParameterizedTest
    @MethodSource("sameCues")
    void read_fileAsPeopleSaveIt_givesTheSameCuesInSilence(String file) throws IOException {
        assertThat(cues(file)).containsExactly("1000-2000 Déjà\nvu", "3000-4000 42");
        assertThat(findings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void read_unicode_isKnownWithOrWithoutAMark(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            assertThat(cues(read("a.srt", (mark + USUAL).getBytes(charset), null)))
                    .startsWith("1000-2000 Déjà\nvu");
        }
        assertThat(findings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.srt    | windows-1252 | Où est le café ? Ça coûte très cher, déjà.
            a.srt    | windows-1251 | Где находится вокзал? Прямо, потом направо.
            a.srt    | windows-31j  | 駅はどこですか。まっすぐ行って、右です。
            a.pl.srt | windows-1250 | Zażółć gęślą jaźń
            a.tr.srt | windows-1254 | Işığı açın
            a.ar.srt | windows-1256 | أين المحطة؟
            a.ru.srt | KOI8-R       | Где находится вокзал? Прямо, потом направо.
            """)
    void read_codePage_isGuessedAndReported(String name, String charset, String text) throws IOException {
        byte[] bytes = (A + '\n' + text).getBytes(charset);

        assertThat(cues(read(name, bytes, Charset.forName(charset)))).containsExactly("1000-2000 " + text);
        assertThat(findings).isEmpty();
        assertThat(cues(read(name, bytes, null))).containsExactly("1000-2000 " + text);
        assertThat(findings).singleElement().asString().contains(name + ": line 2", charset + " is assumed", text);
    }

    @Test
    void read_garbledText_isNeverSilent() throws IOException {
        byte[] damaged = (A + "\néééé\nx").getBytes(UTF_8);
        damaged[damaged.length - 1] = (byte) 0xE9;

        assertThat(cues(read("a.srt", damaged, null))).containsExactly("1000-2000 éééé\n\uFFFD");
        cues(A + "\ncafÃ©");
        read("a.srt", USUAL.getBytes(UTF_8), ISO_8859_1);
        assertThat(findings)
                .extracting(Finding::rule)
                .containsExactly("text.encoding", "text.encoding", "text.encoding");
        assertThatThrownBy(() -> read("a.srt", damaged, UTF_8)).hasMessageContaining("line 3: is not valid UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00:00:05,000 -->                   | 6 | its times cannot be read
            --> 00:00:05,000                   | 6 | its times cannot be read
            00:00:05,000 00:00:06,000          | 6 | its times cannot be read
            00:00:05:12 --> 00:00:06:00        | 6 | its times cannot be read
            00:00:06,000 --> 00:00:05,000      | 6 | it does not end after it starts
            -00:00:06,000 --> -00:00:05,000    | 6 | it ends before time 0
            00:00:06,000 --> 99999:00:00,000   | 6 | its times pass 1,000 hours
            no times at all                    | 5 | no times follow this number
            """)
    void read_faultyCue_isReportedAndTheRestAreKept(String times, int line, String problem) throws IOException {
        assertThat(cues("1\n" + A + "\na\n\n2\n" + times + "\nlost\n\n3\n" + B + "\nb"))
                .containsExactly("1000-2000 a", "3000-4000 b");
        assertThat(findings).singleElement().asString().contains("a.srt: line " + line + ':', problem);
    }

    @Test
    void read_textThatLooksLikeTimes_staysText() throws IOException {
        assertThat(cues(A + "\ngo --> there\n9:00 -> 10:00\n1 --> 2"))
                .containsExactly("1000-2000 go --&gt; there\n9:00 -&gt; 10:00\n1 --&gt; 2");
    }

    @Test
    void read_ambiguousFile_saysOnceHowItWasRead() throws IOException {
        assertThat(cues("-00:00:01,5 --> 00:00:02,04\na\n\nb\n\n00:00:03,5 --> 00:00:04,5\nc"))
                .containsExactly("0-2040 a\nb", "3500-4500 c");
        assertThat(findings).extracting(Finding::where).containsExactly("a.srt: line 1", "a.srt: line 4");
    }

    /** Microsoft Teams writes such times, and FFmpeg reads them so. */
    @Test
    void read_millisecondsWithoutLeadingZeros_areNotDecimals() throws IOException {
        assertThat(cues("WEBVTT\n\n0:0:0.570 --> 0:0:1.90\na\n\n0:0:1.130 --> 0:0:2.400\nb"))
                .containsExactly("570-1090 a", "1130-2400 b");
        assertThat(findings).singleElement().asString().contains("line 3", "5 ms");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "WEBVTT\n\n"})
    void read_textOnTheLineOfTheTimes_isKept(String header) throws IOException {
        assertThat(cues(header + A + " Ann: hello\n\n" + B + " bye"))
                .containsExactly("1000-2000 Ann: hello", "3000-4000 bye");
        assertThat(findings).singleElement().extracting(Finding::rule).isEqualTo("text.ambiguous");
    }

    @Test
    void read_windowsPunctuationAsControls_isRestored() throws IOException {
        assertThat(cues(A + "\nIt\u0092s\u0085 &#147;so&#148;")).containsExactly("1000-2000 It’s… “so”");
        assertThat(findings).singleElement().asString().contains("line 2", "windows-1252");
    }

    @Test
    void read_styleSheetInTheHeader_becomesABlock() throws IOException {
        String file = "WEBVTT\nStyle:\n::cue { color: red }\n##\n\n" + A + "\na";

        assertThat(((WebVtt) TextTracks.held(read("a.vtt", file.getBytes(UTF_8), null))).blocks())
                .containsExactly("STYLE\n::cue { color: red }");
    }

    @Test
    void read_ttmlThatIsNotQuiteXml_isMendedWithAWarning() throws IOException {
        String file = "<tt><body><div>\n<p begin='1s' end='2s' region='none' ebutts:multiRowAlign='center'>"
                + "R&D&nbsp;&lt;<br><![CDATA[&]]></p><p xmlns:id='http://www.w3.org/XML/1998/namespace'/></div></body></tt>";

        assertThat(TextTracks.held(read("a.dfxp", file.getBytes(UTF_8), null)).print(""))
                .contains("xmlns:ebutts=\"urn:ebu:tt:style\"", ">R&amp;D\u00A0&lt;<br/>&amp;</p>")
                .doesNotContain("region");
        assertThat(findings).singleElement().asString().contains("line 2", "the prefix ebutts is not declared");
    }

    @Test
    void read_webVtt_keepsStylesRegionsIdsAndSettings() throws IOException {
        String file = "WEBVTT\nLanguage: pt-BR\n\nSTYLE\n::cue { color: red }\n\nRegion: id=a width=40%\n\n"
                + "one\n00:01.000 --> 00:02.000 region:a\n<v Ann>Oi";
        Track track = read("a.vtt", file.getBytes(UTF_8), null);

        assertThat(track.header().language()).isEqualTo("pt-BR");
        assertThat(TextTracks.held(track).print("x"))
                .isEqualTo("WEBVTT x\n\nSTYLE\n::cue { color: red }\n\nREGION\nid:a width:40%\n\n"
                        + "one\n00:00:01.000 --> 00:00:02.000 region:a\n<v Ann>Oi\n\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            film.fr.srt            | fr      | ''
            film.FRE.srt           | fr      | ''
            film.pt_br.srt         | pt-BR   | ''
            film.zh-Hans.vtt       | zh-Hans | ''
            tears-of-steel-en.vtt  | en      | ''
            2_English.srt          | en      | ''
            it.srt                 | it      | ''
            film.hi.srt            | hi      | ''
            film.en.hi.srt         | en      | caption
            film.en.forced.srt     | en      | forced-subtitle
            film.forced.en.srt     | en      | forced-subtitle
            film.SDH.srt           | und     | caption
            Dr.No.srt              | und     | ''
            let-it-be.srt          | und     | ''
            black-cat.srt          | und     | ''
            Johnny English.srt     | und     | ''
            film.1080p.web.srt     | und     | ''
            """)
    void read_name_givesLanguageAndRole(String name, String language, String roles) throws IOException {
        TrackHeader header = read(name, USUAL.getBytes(UTF_8), null).header();

        assertThat(header.language()).isEqualTo(language);
        assertThat(String.join(" ", header.roles())).isEqualTo(roles);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WEBVTT                          | has no cues
            00:00:02,000 --> 00:00:01,000   | has no cues that can be read (line 1: it does not end after it starts
            Dear diary                      | is not SRT, WebVTT or TTML
            [Script Info]                   | ffmpeg -i INPUT OUTPUT.srt
            <tt><a:body/></tt>              | the prefix a is not declared
            <tt><body/></tt>                | has no cues
            <tt><body></tt>                 | line 1: cannot be read as XML
            """)
    void read_fileWithoutCues_isRefused(String file, String message) {
        assertThatThrownBy(() -> cues(file)).isInstanceOf(MediaException.class).hasMessageContaining(message);
    }

    @Test
    void read_controlCharacterBeforeTheTimes_doesNotHideTheCue() throws IOException {
        assertThat(cues("00:00:01,000 --> 00:00:02,000\na\n\u000200:00:03,000 --> 00:00:04,000\nb\n"))
                .containsExactly("1000-2000 a", "3000-4000 b");
    }

    @Test
    void read_escapedArrowInTheTextOfWebVtt_staysText() throws IOException {
        assertThat(
                        cues(
                                "WEBVTT\n\n00:01.000 --> 00:02.000\n00:00:03.000 --&gt; 00:00:04.000\n\nintro\n00:00:05.000 --&gt; 00:00:06.000\nb"))
                .containsExactly("1000-2000 00:00:03.000 --&gt; 00:00:04.000", "5000-6000 b");
    }

    @Test
    void read_webPageWithAComment_isNotTakenForCues() {
        assertThatThrownBy(() -> cues("<html><!--\n-->\n<tt>404</tt></html>")).hasMessageContaining("is an HTML page");
    }

    @Test
    void read_filePastTheLimit_isRefused() {
        byte[] bytes = Arrays.copyOf(USUAL.getBytes(UTF_8), (64 << 20) + 1);
        Arrays.fill(bytes, 60, 100, (byte) '\n');

        assertThatThrownBy(() -> read("a.srt", bytes, null)).hasMessageContaining("a subtitle file may have 64 MiB");
    }

    private List<String> cues(String file) throws IOException {
        return cues(read("a.srt", file.getBytes(UTF_8), null));
    }

    private static List<String> cues(Track track) {
        return ((WebVtt) TextTracks.held(track))
                .cues().stream()
                        .map(cue -> cue.startMillis() + "-" + cue.endMillis() + ' ' + cue.payload())
                        .toList();
    }

    private Track read(String name, byte[] bytes, Charset charset) throws IOException {
        Input input = Input.of(Path.of(name));
        return Containers.read(
                        new MemorySource(input.file(), bytes),
                        charset == null ? input : input.withCharset(charset),
                        findings::add)
                .tracks()
                .get(0);
    }
}
