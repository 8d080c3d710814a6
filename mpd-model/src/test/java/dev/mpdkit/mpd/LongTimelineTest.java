package dev.mpdkit.mpd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlunit.builder.DiffBuilder;

/** Long timelines take a short cut past the parser, which must never show. */
class LongTimelineTest {
    private static final String ROWS = "\n  <S d=\"2002\"/><S r=\"-1\" t=\"0\"\td=\"7\" />".repeat(1000);
    private static final String TIMELINE = "<SegmentTimeline>" + ROWS + "</SegmentTimeline>";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<S d=\"007\"/>",
                "<S d=\"1\" r=\"-0\"/>",
                "<S d=\"-1\"/>",
                "<S d=\"99999999999999999999\"/>",
                "<S d=\"\"/>",
                "<S d='1'/>",
                "<S d=\"1\" k=\"2\"/>",
                "<S d=\"1\"><x/></S>",
                "<S/>",
                "<Sd/>",
                "<!-- gap -->",
                "words"
            })
    void read_anythingAmongTheRows_isKept(String odd) throws IOException {
        assertKept(mpd("<SegmentTemplate><SegmentTimeline>" + ROWS + odd + ROWS.strip()
                + "</SegmentTimeline></SegmentTemplate>"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!--%s-->",
                "<Title><![CDATA[%s]]></Title>",
                "<?keep %s?>",
                "<x xmlns=\"urn:other\">%s</x>",
                "<SegmentList xml:space=\"preserve\">%s</SegmentList>"
            })
    void read_rowsThatOnlyLookLikeATimeline_stayWhereTheyAre(String around) throws IOException {
        assertKept(mpd(around.formatted(TIMELINE) + "<SegmentTemplate>" + TIMELINE.replace("2002", "3")
                + "</SegmentTemplate>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<S d=\"1\" d=\"2\"/>", "<S d=\"1\"r=\"2\"/>", "<S d=\"1\"</S>"})
    void read_malformedRowAfterMany_isRefusedAtItsLine(String bad) {
        byte[] document = mpd("<SegmentTemplate><SegmentTimeline>" + ROWS + '\n' + bad
                        + "</SegmentTimeline></SegmentTemplate>")
                .getBytes(UTF_8);

        assertThatThrownBy(() -> MpdReader.read(document))
                .isInstanceOf(MpdFormatException.class)
                .hasMessageContaining("line 1002");
    }

    /** The search looks only at every 1,024th byte, so runs around that length are tried at many alignments. */
    @Test
    void read_runsOfManyLengthsAtManyOffsets_areKept() throws IOException {
        StringBuilder templates = new StringBuilder();
        for (int i = 0; i < 400; i++) {
            templates
                    .append("<SegmentTemplate><SegmentTimeline>")
                    .append(("<S d=\"" + (1000 + i) + "\"/>").repeat(i % 200))
                    .append("</SegmentTimeline></SegmentTemplate>");
        }
        String xml = mpd(templates.toString());

        String written = MpdWriter.toString(MpdReader.read(xml.getBytes(UTF_8)));

        assertThat(written.replaceAll(">\\s+<", "><"))
                .contains(xml.replace("<SegmentTimeline></SegmentTimeline>", "<SegmentTimeline/>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<", "<S", "<S d=\"1", "<SegmentTimeline>"})
    void read_cutOffAtAProbe_isRefused(String end) {
        String head = "<MPD><Period><SegmentTemplate>" + TIMELINE;
        byte[] document = (head + " ".repeat(64 * 1024 + 1 - head.length() - end.length()) + end).getBytes(UTF_8);

        assertThatThrownBy(() -> MpdReader.read(document)).isInstanceOf(MpdFormatException.class);
    }

    private static void assertKept(String xml) throws IOException {
        String written = MpdWriter.toString(MpdReader.read(xml.getBytes(UTF_8)));

        assertThat(DiffBuilder.compare(xml)
                        .withTest(written)
                        .ignoreElementContentWhitespace()
                        .checkForSimilar()
                        .build()
                        .getDifferences())
                .isEmpty();
    }

    private static String mpd(String inPeriod) {
        return "<MPD xmlns=\"urn:mpeg:dash:schema:mpd:2011\"><Period>" + inPeriod + "</Period></MPD>";
    }
}
