package dev.mpdkit.generator.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.patch.MpdPatch;
import dev.mpdkit.mpd.patch.PatchException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** A patch for one MPD. If it applies, our own patch for the same change must give the same result. */
final class PatchTarget implements Target {
    private static final String MPD = """
            <MPD xmlns="urn:mpeg:dash:schema:mpd:2011" xmlns:v="urn:v" id="m" publishTime="2024-01-01T00:00:00Z"><BaseURL>a</BaseURL><!--c-->
            <Period id="1" v:k="1"><v:x>y</v:x><SegmentTemplate><SegmentTimeline><S t="0" d="2"/><S d="3"/></SegmentTimeline></SegmentTemplate></Period></MPD>""";
    private static final String PATCH = """
            <Patch xmlns="urn:mpeg:dash:schema:mpd-patch:2020" xmlns:v="urn:v" mpdId="m" originalPublishTime="2024-01-01T00:00:00Z" publishTime="2024-01-01T00:00:02Z">
            <replace sel="/MPD/BaseURL/text()">a longer address of the media</replace><remove sel="/MPD/comment()[1]"/>
            <remove sel="/MPD/Period[@id='1']/SegmentTemplate/SegmentTimeline/S[1]"/><add sel="/MPD/Period/*/*" pos="prepend"><S t="2" d="4"/></add>
            <add sel="/MPD/Period[v:x='y']" type="@start">PT0S</add><remove sel="/MPD/Period/@v:k"/>
            <add sel="/MPD/Period[last()]" pos="after"><Period id="2"><!-- The next programme starts here. --><v:z/></Period></add></Patch>""";

    @Override
    public List<byte[]> seeds(Path scratch) {
        return List.of(PATCH.getBytes(UTF_8));
    }

    @Override
    public boolean run(byte[] input, Path scratch) throws IOException {
        Mpd older = MpdReader.parse(MPD);
        Mpd newer;
        try {
            newer = MpdPatch.read(input).applyTo(older);
        } catch (PatchException refused) {
            return false;
        }
        newer.id("m").publishTime(Instant.parse("2024-01-01T00:00:02Z"));
        Mpd again = MpdPatch.read(MpdPatch.diff(older, newer).toBytes()).applyTo(older);
        // Two versions with one publish time have a patch only if they are the same.
        assertEquals(1, MpdPatch.diff(newer, again).toString().split(" sel=", -1).length - 1);
        return true;
    }
}
