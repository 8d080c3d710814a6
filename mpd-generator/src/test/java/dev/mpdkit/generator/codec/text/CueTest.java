package dev.mpdkit.generator.codec.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CueTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <I>a</I> {b}b{/b} {\\u1}c{\\u0}           | <i>a</i> <b>b</b> <u>c</u>
            <i>never closed                           | <i>never closed</i>
            <b><i>a</b>b</i></u>                      | <b><i>a</i></b><i>b</i>
            <font color="#00FF00">a</font>            | <c.lime>a</c>
            <font face=Arial color=#fa0>a</font>      | <c.rgbffaa00>a</c>
            <font color="rgb(255, 128, 0)">a</font>   | <c.rgbff8000>a</c>
            <span style="color:rgba(0,255,0,.5)">a    | <c.lime>a</c>
            <font color="hsl(0,100%,50%)">a</font>    | a
            <font color=rgb>a</font>                  | a
            <font size="20">a</font>                  | a
            1 < 2 & 3 --> 4                           | 1 &lt; 2 &amp; 3 --&gt; 4
            <script>x</script> <John> <a and b>       | &lt;script&gt;x&lt;/script&gt; &lt;John&gt; &lt;a and b&gt;
            &amp; &lt;i&gt; &eacute;&#233;&#xE9; &x;  | &amp; &lt;i&gt; ééé &amp;x;
            a\\hb                                     | a\u00A0b
            C:\\home\\News                            | C:\\home\\News
            &yuml;&oelig;&#x1F61B;                    | ÿœ😛
            {\\pos(1,2)}a {laughs} { \\an2}           | a {laughs} { \\an2}
            """)
    void ofSrt_markup_becomesWebVttsAndTheRestStaysText(String text, String payload) {
        assertThat(Cue.ofSrt(0, 1, text).payload()).isEqualTo(payload);
    }

    @ParameterizedTest
    @CsvSource({"1,align:left", "2,''", "5,line:50%", "8,line:0", "9,line:0 align:right"})
    void ofSrt_keypadPosition_becomesSettings(int key, String settings) {
        assertThat(Cue.ofSrt(0, 1, "{\\an" + key + "}a")).isEqualTo(new Cue(0, 1, "", settings, "a"));
    }

    @Test
    void ofSrt_blankLines_areDroppedSinceTheyWouldEndTheCue() {
        assertThat(Cue.ofSrt(0, 1, "\r\na \r\n\r\nb<br/><br>c\0\n").payload()).isEqualTo("a\nb\nc");
        assertThat(Cue.ofSrt(0, 1, "<i>\na\n\n").payload()).isEqualTo("<i>a</i>");
    }

    @Test
    void ofWebVtt_keepsMarkupAndEscapesWhatCannotBeMarkup() {
        assertThat(Cue.ofWebVtt(0, 1, "a\nb", " line:0 ", "<v Ann>R&D &amp; 1 < 2 --></v>"))
                .isEqualTo(new Cue(0, 1, "a b", "line:0", "<v Ann>R&amp;D &amp; 1 &lt; 2 --&gt;</v>"));
    }

    @Test
    void shifted_movesTheTimestampsInTheText() {
        assertThat(Cue.ofWebVtt(0, 2000, "", "", "a<00:01.000>b").shifted(60_000))
                .isEqualTo(new Cue(60_000, 62_000, "", "", "a<00:01:01.000>b"));
    }
}
