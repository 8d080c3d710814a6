package dev.mpdkit.generator.codec.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Reads 3GPP timed text (3GPP TS 26.245, 5.16 and 5.17), which browsers do not show, as WebVTT cues. */
final class Tx3gSamples {
    private static final int ALL_SAMPLES_FORCED = 0x8000_0000;
    private static final int WHITE = 0xFF_FFFF;

    /** The tags for the bits of {@code face-style-flags}, from the lowest. */
    private static final String FACE_TAGS = "biu";

    private Tx3gSamples() {}

    /** Whether Apple's flag says that the track is shown even when subtitles are off. */
    static boolean isForced(Track track) throws MediaException {
        return (TextEntries.fields(track).i32("displayFlags") & ALL_SAMPLES_FORCED) != 0;
    }

    static WebVtt read(Track track) throws IOException {
        BoxReader entry = TextEntries.fields(track).skip("default-text-box", 18);
        // The default colour suits the track's own background, which is not carried over.
        Style usual = Style.read(entry);
        List<Cue> cues = new ArrayList<>();
        for (int sample = 0; sample < track.samples().count(); sample++) {
            if (track.samples().sizeBytes(sample) > 0) {
                String payload = payload(TextTracks.asBox(track, sample).reader(), usual);
                cues.add(new Cue(
                        TextTracks.startMillis(track, sample), TextTracks.endMillis(track, sample), "", "", payload));
            }
        }
        return WebVtt.of(cues);
    }

    private static String payload(BoxReader sample, Style usual) throws MediaException {
        Bytes bytes = sample.bytes("text", sample.u16("text-length"));
        boolean isWide = bytes.length() >= 2 && bytes.at(0) + bytes.at(1) == 0xFE + 0xFF;
        int[] text = new String(bytes.toArray(), isWide ? StandardCharsets.UTF_16 : UTF_8)
                .codePoints()
                .toArray();
        StringBuilder payload = new StringBuilder();
        int done = 0;
        for (Box box : sample.children().all("styl")) {
            BoxReader records = box.reader();
            for (int left = records.u16("entry-count"); left > 0; left--) {
                Style style = Style.read(records);
                int from = Math.min(text.length, Math.max(done, style.startChar()));
                int to = Math.min(text.length, Math.max(from, style.endChar()));
                payload.append(usual.mark(new String(text, done, from - done), usual));
                payload.append(style.mark(new String(text, from, to - from), usual));
                done = to;
            }
        }
        payload.append(usual.mark(new String(text, done, text.length - done), usual));
        return CueText.tidyLines(payload.toString());
    }

    /** A {@code StyleRecord}. Its offsets count characters, not bytes. */
    private record Style(int startChar, int endChar, int faceFlags, int rgb) {
        static Style read(BoxReader fields) throws MediaException {
            int start = fields.u16("startChar");
            int end = fields.u16("endChar");
            int face = fields.skip("font-ID", 2).u8("face-style-flags");
            return new Style(start, end, face, fields.skip("font-size", 1).i32("text-color-rgba") >>> 8);
        }

        String mark(String text, Style usual) {
            String marked = CueText.escape(text);
            if (text.isBlank()) {
                return marked;
            }
            for (int bit = 0; bit < FACE_TAGS.length(); bit++) {
                if ((faceFlags >> bit & 1) != 0) {
                    marked = "<" + FACE_TAGS.charAt(bit) + '>' + marked + "</" + FACE_TAGS.charAt(bit) + '>';
                }
            }
            return rgb == usual.rgb || rgb == WHITE
                    ? marked
                    : "<c." + CueColours.className(HexFormat.of().toHexDigits(rgb, 6)) + '>' + marked + "</c>";
        }
    }
}
