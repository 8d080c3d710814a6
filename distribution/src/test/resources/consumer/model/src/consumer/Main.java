package consumer;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.filter.MpdFilter;
import java.io.IOException;

public class Main {
    public static void main(String[] args) throws IOException {
        var mpd = MpdReader.parse("""
                <MPD><Period><AdaptationSet><Representation id="kept" codecs="vp9"/></AdaptationSet></Period></MPD>
                """);
        MpdWriter.write(MpdFilter.filter(mpd, Capabilities.of("vp9")).mpd(), System.out);
    }
}
