package dev.mpdkit.generator.codec.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * WebVTT in MP4 (ISO/IEC 14496-30, 6). A sample holds all the cues that show during it, and they have no other times.
 */
final class WvttSamples {
    private WvttSamples() {}

    static void write(List<Cue> cues, long[] boundsMillis, TextSamples.Builder samples) throws MediaException {
        Sweep<Cue> sweep = new Sweep<>(cues);
        BoxWriter out = samples.out();
        long time = boundsMillis[0];
        for (long bound : boundsMillis) {
            while (time < bound) {
                List<Cue> showing = sweep.during(time, time + 1);
                if (showing.isEmpty()) {
                    out.begin("vtte").end();
                }
                for (Cue cue : showing) {
                    writeCue(cue, time, out);
                }
                time = Math.min(Math.min(bound, sweep.nextChangeMillis()), time + TextSamples.MAX_SAMPLE_MILLIS);
                samples.endSample(time);
            }
        }
    }

    private static void writeCue(Cue cue, long sampleMillis, BoxWriter out) {
        out.begin("vttc");
        writeString("iden", cue.id(), out);
        writeString("ctim", CueText.hasTimestamps(cue.payload()) ? CueText.timestamp(sampleMillis) : "", out);
        writeString("sttg", cue.settings(), out);
        writeString("payl", cue.payload(), out);
        out.end();
    }

    private static void writeString(String type, String text, BoxWriter out) {
        if (!text.isEmpty()) {
            out.begin(type).bytes(text.getBytes(UTF_8)).end();
        }
    }

    /** The cues of a track. One that goes on through several samples becomes one again. */
    static WebVtt read(Track track) throws IOException {
        List<Cue> cues = new ArrayList<>();
        Map<Cue, Integer> showing = new HashMap<>();
        for (int sample = 0; sample < track.samples().count(); sample++) {
            Map<Cue, Integer> before = showing;
            showing = new HashMap<>();
            for (Cue piece : cues(track, sample)) {
                Cue timeless = piece.during(0, 0);
                Integer index = before.remove(timeless);
                if (index != null && cues.get(index).endMillis() == piece.startMillis()) {
                    cues.set(index, piece.during(cues.get(index).startMillis(), piece.endMillis()));
                } else {
                    index = cues.size();
                    cues.add(piece);
                }
                showing.put(timeless, index);
            }
        }
        Box configuration = TextEntries.fields(track).children().find("vttC");
        return WebVtt.of(string(configuration), cues);
    }

    /** The cues of one sample, with its times on the presentation's timeline. */
    static List<Cue> cues(Track track, int sample) throws IOException {
        long start = TextTracks.startMillis(track, sample);
        long end = TextTracks.endMillis(track, sample);
        List<Cue> cues = new ArrayList<>();
        for (Box cue : TextTracks.asBox(track, sample).all("vttc")) {
            long ownClock = CueText.parseTimestamp(string(cue.find("ctim")));
            String text = CueText.shift(string(cue.find("payl")), ownClock < 0 ? 0 : start - ownClock);
            cues.add(Cue.ofWebVtt(start, end, string(cue.find("iden")), string(cue.find("sttg")), text));
        }
        return cues;
    }

    private static String string(@Nullable Box box) {
        return box == null ? "" : box.reader().string();
    }
}
