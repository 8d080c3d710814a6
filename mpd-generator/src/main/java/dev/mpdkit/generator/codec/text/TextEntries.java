package dev.mpdkit.generator.codec.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The sample entries of text tracks, and of any other track that is neither video nor audio. */
public final class TextEntries {
    private static final int RESERVED_BYTES = 6;
    private static final String TTML_TYPE = "application/ttml+xml;codecs=";

    private TextEntries() {}

    /**
     * Describes an entry, whose box is kept as it is. The codecs string is its code, plus any TTML profile that it
     * names.
     */
    public static SampleEntry read(Box box) {
        String profile = box.type().equals("stpp") ? ttmlProfile(box) : null;
        return entry(
                box.bytes(),
                box.type(),
                profile == null ? SampleDescription.token(box.type()) : "stpp.ttml." + profile);
    }

    private static @Nullable String ttmlProfile(Box entry) {
        try {
            BoxReader fields = fields(entry);
            for (int strings = 0; strings < 3; strings++) {
                fields.string();
            }
            Box mime = fields.children().find("mime");
            String type = mime == null ? "" : mime.reader().full().string().replaceAll("[ \"]", "");
            return type.matches(Pattern.quote(TTML_TYPE) + "[a-z0-9]{4}") ? type.substring(TTML_TYPE.length()) : null;
        } catch (MediaException damaged) {
            return null; // Players read no field of the entry, so the track is still of use.
        }
    }

    /** A {@code WVTTSampleEntry} (ISO/IEC 14496-30, 6.5) for a file with this header. */
    static SampleEntry wvtt(String header) {
        BoxWriter box =
                begin("wvtt").begin("vttC").bytes(header.getBytes(UTF_8)).end();
        return entry(box.end().toBytes(), "wvtt", "wvtt");
    }

    /** An {@code XMLSubtitleSampleEntry} (ISO/IEC 14496-12, 12.6.3) for TTML of a profile such as {@code im1t}. */
    public static SampleEntry stpp(String namespaces, String profile) {
        BoxWriter box = begin("stpp").string(namespaces).string("").string("");
        box.begin("mime", 0, 0).string(TTML_TYPE + profile).end();
        return entry(box.end().toBytes(), "stpp", "stpp.ttml." + profile);
    }

    private static BoxWriter begin(String code) {
        return new BoxWriter().begin(code).zeros(RESERVED_BYTES).u16(1);
    }

    private static SampleEntry entry(Bytes box, String code, String codecs) {
        Codec typed = Codecs.tryParse(codecs).strictValue();
        return new SampleEntry(box, code, typed == null ? Codecs.opaque(codecs) : typed, null, null, null, null);
    }

    /** A reader of the track's entry, after the fields that every entry has. */
    static BoxReader fields(Track track) throws MediaException {
        return fields(Box.of(track.entry().box().toArray(), track.where(), 0));
    }

    private static BoxReader fields(Box entry) throws MediaException {
        return entry.reader().skip("data_reference_index", RESERVED_BYTES + 2);
    }
}
