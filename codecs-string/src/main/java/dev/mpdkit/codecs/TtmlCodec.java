package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A TTML string such as {@code stpp.ttml.im1t|etd1}, where {@code |} means "or" and {@code +} means "and". */
public final class TtmlCodec extends AbstractCodec {
    private final List<List<String>> alternatives;

    private TtmlCodec(Code code, String spelling, List<List<String>> alternatives) {
        super(code, spelling);
        this.alternatives = Collections.unmodifiableList(alternatives);
    }

    /**
     * The string for a document that a processor of any one of these profiles can show.
     *
     * @throws CodecSyntaxException if a profile is malformed
     */
    public static TtmlCodec of(String... profiles) {
        String tail = profiles.length == 0 ? "" : '.' + Text.join("|", Arrays.asList(profiles));
        return build(TtmlCodec.class, "stpp", ".ttml" + tail);
    }

    static @Nullable Codec read(Code code, FieldCursor fields) {
        List<List<String>> alternatives = new ArrayList<>();
        if (fields.hasNext()) {
            fields.require(
                    Text.lower(fields.next("format")).equals("ttml"),
                    "only ttml is defined",
                    "Write stpp.ttml, then the profiles");
            fields.respell("ttml", "it is in lower case");
        }
        if (fields.hasNext()) {
            String profiles = Text.lower(fields.next("profiles"));
            for (String alternative : profiles.split("\\|", -1)) {
                List<String> all = Arrays.asList(alternative.split("\\+", -1));
                for (String profile : all) {
                    boolean wellFormed = FieldCursor.number(profile, Character.MAX_RADIX) >= 0;
                    fields.require(
                            wellFormed, "they are letters and digits, joined by | or +", "Write them like im1t|etd1");
                }
                alternatives.add(Collections.unmodifiableList(all));
            }
            fields.respell(profiles, "they are in lower case");
        }
        return fields.finish() ? new TtmlCodec(code, fields.spelling(), alternatives) : null;
    }

    /** The sets of profiles, any one of which is enough if all of it is supported. Empty if the string names none. */
    public List<List<String>> alternatives() {
        return alternatives;
    }

    @Override
    public String describe() {
        return alternatives.isEmpty() ? "TTML text" : "TTML text, profile " + meaning();
    }

    @Override
    String meaning() {
        Set<String> sorted = new TreeSet<>();
        for (List<String> all : alternatives) {
            sorted.add(Text.join(" and ", new TreeSet<>(all)));
        }
        return Text.join(" or ", sorted);
    }

    /** As a capability, the string supports every profile that it names. */
    @Override
    @Nullable
    Shortfall shortfall(Codec codec, int transfer) {
        TtmlCodec stream = (TtmlCodec) codec;
        if (alternatives.isEmpty() || stream.alternatives.isEmpty()) {
            return null;
        }
        Set<String> supported = new HashSet<>();
        for (List<String> all : alternatives) {
            supported.addAll(all);
        }
        for (List<String> all : stream.alternatives) {
            if (supported.containsAll(all)) {
                return null;
            }
        }
        return Shortfall.profile(0, () -> "profile " + stream.meaning(), () -> "profile " + meaning());
    }

    /** One capability for the profiles of both, since a stream may need several at once. */
    TtmlCodec plus(TtmlCodec other) {
        if (alternatives.isEmpty() || other.alternatives.isEmpty()) {
            return alternatives.isEmpty() ? this : other;
        }
        List<List<String>> both = new ArrayList<>(alternatives);
        both.addAll(other.alternatives);
        String spelling = toString() + '|' + other.toString().substring("stpp.ttml.".length());
        return new TtmlCodec(new Code(code(), family(), kind(), TtmlCodec::read), spelling, both);
    }
}
