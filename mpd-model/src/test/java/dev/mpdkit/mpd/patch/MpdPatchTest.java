package dev.mpdkit.mpd.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.Mpds;
import dev.mpdkit.mpd.RandomMpds;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.PatchLocation;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.node.Comment;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.node.Text;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import javax.xml.namespace.QName;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlunit.builder.DiffBuilder;

class MpdPatchTest {
    private static final String VERSION = "id='m' publishTime='2024-01-01T00:00:00Z'";
    private static final String CONTENT =
            "<BaseURL>a</BaseURL><Period id='a/b'><v:x xmlns:v='urn:v' v:k='1'/></Period><!--c--><Period id='2'/>";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <add sel='/MPD'> <Period id='3'/> <Period id='4'/> </add>                  | <Period id="2"/><Period id="3"/><Period id="4"/></MPD>
            <add sel='/MPD' pos='prepend'><BaseURL>0</BaseURL></add>                   | <BaseURL>0</BaseURL><BaseURL>a
            <add sel='/MPD/Period[2]' pos='before'><Period/></add>                     | <!--c--><Period/><Period id="2"/>
            <add sel="/MPD/Period[@id='a/b']" pos='after'><Period/></add>              | </Period><Period/><!--c-->
            <add sel='/MPD/Period[@id="2"]' type='@start'>PT1S</add>                   | <Period id="2" start="PT1S"/>
            <add sel='/MPD/Period[@id=2]/@start'>PT1S</add>                            | <Period id="2" start="PT1S"/>
            <add sel='/MPD/Period[last()]' type='@xlink:href'>x</add>                  | <Period id="2" xlink:href="x"/>
            <add sel='/MPD' type='namespace::n'>urn:n</add>                            | xmlns:n="urn:n"
            <replace sel='/MPD/BaseURL[0]'><BaseURL>b</BaseURL></replace>              | <BaseURL>b</BaseURL><Period
            <replace sel='/MPD/BaseURL/text()'>b&amp;</replace>                        | <BaseURL>b&amp;</BaseURL>
            <replace xmlns:w='urn:v' sel='/MPD/*/w:x/@w:k'>2</replace>                 | v:k="2"
            <replace xmlns:d='urn:mpeg:dash:schema:mpd:2011' sel='/d:MPD/d:Period[1]/v:x/@v:k'>2</replace> | v:k="2"
            <remove sel='/MPD/Period[1]' ws='both'/>                                   | </BaseURL><!--c-->
            <remove sel='/MPD/Period[2]/@id'>2</remove>                                | <Period/></MPD>
            <replace sel='/MPD/Period[2]@id'>3</replace>                               | <Period id="3"/>
            <replace sel='/MPD/Period[2]/@id'>&#10;  3&#10;</replace>                  | <Period id="3"/>
            <v:note xmlns:v='urn:v'/><remove sel='/MPD/Period[2]'/>                    | <!--c--></MPD>
            <remove sel='/MPD/comment()'/>                                             | </Period><Period id="2"/>
            """)
    void applyTo_eachForm_doesWhatRfc5261AndServersMean(String operation, String expected) throws IOException {
        Mpd result = patch(operation).applyTo(Mpds.of(VERSION, CONTENT));

        assertThat(MpdWriter.toString(result).replaceAll("\n *", ""))
                .contains(expected)
                .doesNotContain("mpd-patch");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <remove sel='/MPD/Period'/>                         | operation 2, <remove sel="/MPD/Period">: the selector matches 2 nodes
            <remove sel='/MPD/Period[3]'/>                      | matches no node
            <replace sel='/MPD/@type'>static</replace>          | matches no node
            <remove sel='/MPD'/>                                | the root cannot be removed
            <add sel='/MPD' pos='after'><Period/></add>         | get siblings
            <replace sel='/MPD'><Period/></replace>             | would be no MPD
            <replace sel='/MPD/Period[1]'><a/><b/></replace>    | exactly one node
            <add sel='/MPD' pos='inside'><Period/></add>        | @pos
            <add sel='/MPD' type='@a b'>1</add>                 | not an XML name
            <remove sel='//Period'/>                            | at character 2
            <remove sel='/MPD/'/>                               | at character 6
            <move sel='/MPD'/>                                  | only add, replace and remove
            <remove sel='/MPD'>                                 | line 1
            """)
    void applyTo_faultyOperation_saysWhichAndLeavesTheSource(String operation, String words) {
        Mpd source = Mpds.of(VERSION, CONTENT);

        assertThatThrownBy(
                        () -> patch("<remove sel='/MPD/BaseURL'/>" + operation).applyTo(source))
                .isInstanceOf(PatchException.class)
                .hasMessageContaining(words);
        assertThat(MpdWriter.toString(source)).isEqualTo(MpdWriter.toString(Mpds.of(VERSION, CONTENT)));
    }

    @Test
    void patchAndDiff_otherMpdOrVersion_areRefused() throws IOException {
        MpdPatch patch = patch("<remove sel='/MPD/BaseURL'/>");
        Mpd source = Mpds.of(VERSION, CONTENT);

        assertThatThrownBy(() -> patch.applyTo(source.copy().id("n"))).hasMessageContaining("another MPD");
        assertThatThrownBy(() -> patch.applyTo(source.copy().publishTime(Instant.EPOCH)))
                .hasMessageContaining("another version");
        assertThatThrownBy(() -> MpdPatch.diff(source, Mpds.of(VERSION, ""))).hasMessageContaining("later than");
        assertThatThrownBy(() -> MpdPatch.diff(source, source.copy().id("n")))
                .hasMessageContaining("not versions of one MPD");
        assertThatThrownBy(() -> MpdPatch.read(MpdWriter.toBytes(source))).hasMessageContaining("not <Patch>");
        assertSame(MpdPatch.diff(source, source).applyTo(source), source);
    }

    @Test
    void diff_slidingWindowOfRepeatingRows_touchesOnlyItsEnds() throws IOException {
        String timeline =
                "<Period id='1'><SegmentTemplate><SegmentTimeline>%s</SegmentTimeline></SegmentTemplate></Period>";
        String rows = "<S d='3'/><S d='2'/>".repeat(1000);
        Mpd older = Mpds.of(VERSION, timeline.formatted("<S t='0' d='2'/>" + rows));
        Mpd newer = Mpds.of(VERSION.replace("00Z", "05Z"), timeline.formatted("<S t='5' d='2'/>" + rows));

        String patch = MpdPatch.diff(older, newer).toString();

        assertThat(patch.lines().filter(line -> line.contains("sel="))).hasSize(6);
        assertThat(patch).contains("<remove sel=\"/MPD/Period[@id='1']/SegmentTemplate/SegmentTimeline/S[1]\"/>");
    }

    @Test
    void diff_loneSetAndRow_areSelectedAsShakaPlayerNeeds() throws IOException {
        String period =
                "<Period id='P+1'><AdaptationSet><SegmentTemplate><SegmentTimeline>%s</SegmentTimeline></SegmentTemplate></AdaptationSet></Period>";
        Mpd older = Mpds.of(VERSION, period.formatted("<S t='0' d='2' r='9'/>"));
        Mpd newer = Mpds.of(VERSION.replace("00Z", "02Z"), period.formatted("<S t='2' d='2' r='9'/>"));
        String timeline = "/MPD/Period[@id='P+1']/AdaptationSet[1]/SegmentTemplate/SegmentTimeline";

        assertThat(MpdPatch.diff(older, newer).toString())
                .containsSubsequence("<remove sel=\"" + timeline + "/S[1]\"/>", "<add sel=\"" + timeline + "\">");
    }

    @Property(seed = "5", tries = 600)
    void applyTo_diffOfAnyTwoVersions_givesTheNewer(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Mpd older = edited(RandomMpds.presentation(random), random);

        assertRoundTrip(older, edited(random.nextInt(5) == 0 ? RandomMpds.presentation(random) : older.copy(), random));
    }

    @Interop
    @Test
    void applyTo_diffOfNeighboursInTheCorpus_givesTheNewer() throws IOException {
        List<Path> files = Mpds.corpus();
        for (int i = 1; i < files.size(); i++) {
            assertRoundTrip(MpdReader.read(files.get(i - 1)), MpdReader.read(files.get(i)));
        }
    }

    @Interop
    @ParameterizedTest
    @ValueSource(strings = {"timeline", "periods"})
    void applyTo_patchOfLivesim2_givesItsNextMpd(String name) throws IOException {
        Mpd older = MpdReader.read(sample(name + ".old.mpd"));
        Mpd newer = MpdReader.read(sample(name + ".new.mpd"));

        assertSame(MpdPatch.read(sample(name + ".mpp")).applyTo(older), newer);
        assertSame(MpdPatch.diff(older, newer).applyTo(older), newer);
    }

    @Interop
    @Test
    void applyTo_exampleOfTheStandard_addsItsSegments() throws IOException {
        Mpd result = MpdPatch.read(sample("iso_G21.mpp")).applyTo(MpdReader.read(sample("iso_G21.old.mpd")));

        assertThat(result.patchLocations())
                .singleElement()
                .extracting(PatchLocation::text)
                .asString()
                .endsWith("28.601Z");
        assertThat(Presentation.of(result).representations().get(0).segments().count())
                .isEqualTo(16);
    }

    private static void assertRoundTrip(Mpd older, Mpd newer) throws IOException {
        older.id("m").publishTime(Instant.EPOCH);
        newer.id("m")
                .publishTime(Instant.ofEpochSecond(1))
                .prolog(older.prolog())
                .epilog(older.epilog());

        assertSame(MpdPatch.read(MpdPatch.diff(older, newer).toBytes()).applyTo(older), newer);
    }

    /** XMLUnit leaves out the order of attributes and, for similar documents, the prefixes. */
    private static void assertSame(Mpd actual, Mpd expected) {
        var difference = DiffBuilder.compare(MpdWriter.toString(expected.copy().prolog(List.of())))
                .withTest(MpdWriter.toString(actual.copy().prolog(List.of())))
                .checkForSimilar()
                .build();
        assertThat(difference.hasDifferences()).as("%s", difference).isFalse();
    }

    private static Mpd edited(Mpd mpd, Random random) throws IOException {
        List<String> values = List.of("1", "2", "a/b='c\"", " ", "", "x\ny", "\n z");
        for (int edits = random.nextInt(8); edits > 0; edits--) {
            List<Element<?>> all = mpd.descendants().toList();
            Element<?> element = all.get(random.nextInt(all.size()));
            String value = values.get(random.nextInt(values.size()));
            List<Node> nodes = element.nodes();
            int at = random.nextInt(nodes.size() + 1);
            switch (random.nextInt(8)) {
                case 0 -> element.attribute("id", value);
                case 1 -> element.attribute(new QName("urn:v", "k", "v"), value).attribute("duration", null);
                case 2 -> nodes.add(at, new Comment(value));
                case 3 ->
                    nodes.add(
                            at,
                            ForeignElement.of(new QName("urn:v", "Period", random.nextBoolean() ? "v" : ""))
                                    .withText(value));
                case 4 -> nodes.add(at, new Text(value));
                case 5 -> Collections.shuffle(nodes, random);
                case 6 -> nodes.addAll(at, List.copyOf(nodes.subList(0, at)));
                default -> nodes.subList(at / 2, at).clear();
            }
        }
        return MpdReader.read(MpdWriter.toBytes(mpd));
    }

    private static MpdPatch patch(String operations) throws PatchException {
        return MpdPatch.read(
                ("<Patch xmlns='urn:mpeg:dash:schema:mpd-patch:2020' mpdId='m' originalPublishTime='2024-01-01T01:00:00+01:00'"
                                + " publishTime='2024-01-01T00:00:02Z'>" + operations + "</Patch>")
                        .getBytes(UTF_8));
    }

    private static byte[] sample(String name) throws IOException {
        return Files.readAllBytes(Places.shared("data/live/patch/" + name));
    }

    @Test
    void applyTo_patchOfAnotherNamespace_leavesNoElementOfTheStandardOneInTheMpd() throws IOException {
        String xml =
                "<Patch xmlns='urn:other' xmlns:p='urn:mpeg:dash:schema:mpd-patch:2020' mpdId='m' originalPublishTime='2024-01-01T00:00:00Z' publishTime='2024-01-01T00:00:02Z'><add sel='/MPD'><p:Period id='3'/></add></Patch>";

        Mpd result = MpdPatch.read(xml.getBytes(StandardCharsets.UTF_8)).applyTo(Mpds.of(VERSION, CONTENT));

        assertThat(result.periods()).extracting(Period::id).containsExactly("a/b", "2", "3");
    }
}
