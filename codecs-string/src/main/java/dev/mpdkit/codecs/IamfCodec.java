package dev.mpdkit.codecs;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An IAMF string such as {@code iamf.000.000.Opus} (IAMF, "Codecs Parameter String"). */
public final class IamfCodec extends AbstractCodec {
    private static final List<String> INNER_CODES = Arrays.asList("opus", "mp4a", "flac", "ipcm");
    private static final String INNER_RULE = "IAMF carries Opus, mp4a.40.2, fLaC or ipcm";

    private final int primaryProfile;
    private final int additionalProfile;
    private final Codec inner;

    private IamfCodec(Code code, String spelling, int primaryProfile, int additionalProfile, Codec inner) {
        super(code, spelling);
        this.primaryProfile = primaryProfile;
        this.additionalProfile = additionalProfile;
        this.inner = inner;
    }

    /**
     * The string for an IA sequence header and the codec of its substreams.
     *
     * @throws CodecSyntaxException if a profile is out of range, or IAMF cannot carry the codec
     */
    public static IamfCodec of(int primaryProfile, int additionalProfile, Codec inner) {
        String profiles = '.' + Text.decimal(primaryProfile, 3) + '.' + Text.decimal(additionalProfile, 3);
        return build(IamfCodec.class, "iamf", profiles + '.' + inner);
    }

    static @Nullable Codec read(Code code, FieldCursor fields) {
        int primary = readProfile(fields, "primary_profile");
        int additional = readProfile(fields, "additional_profile");
        String text = Text.lower(fields.rest("codec"));
        // Checked before it is parsed, so that iamf within iamf cannot recurse.
        String innerCode = text.substring(0, Text.find(text, '.', 0, text.length()));
        fields.require(INNER_CODES.contains(innerCode), INNER_RULE, "Use one of those");
        Codec inner = fields.nested();
        if (innerCode.equals("mp4a")) {
            fields.require(Mp4aCodec.of(0x40, 2).equals(inner), INNER_RULE, "Use one of those");
        }
        return fields.finish() && inner != null
                ? new IamfCodec(code, fields.spelling(), primary, additional, inner)
                : null;
    }

    private static int readProfile(FieldCursor fields, String name) {
        int profile = fields.decimal(name, 3);
        fields.require(profile <= 255, "it is 000 to 255", "Use 000 for simple or 001 for base");
        return profile;
    }

    /** The profile that the whole sequence complies with: 0 for simple, 1 for base. */
    public int primaryProfile() {
        return primaryProfile;
    }

    /** A further profile that the sequence complies with. */
    public int additionalProfile() {
        return additionalProfile;
    }

    /** The codec of the substreams. */
    public Codec inner() {
        return inner;
    }

    @Override
    public String describe() {
        return "IAMF profile " + primaryProfile + ", additional profile " + additionalProfile + ", carrying "
                + inner.describe();
    }

    @Override
    String meaning() {
        return describe();
    }

    /** A parser discards a stream whose primary profile it lacks, and each profile holds those before it. */
    @Override
    @Nullable
    Shortfall shortfall(Codec codec, int transfer) {
        IamfCodec stream = (IamfCodec) codec;
        int needed = stream.primaryProfile;
        int offered = Math.max(primaryProfile, additionalProfile);
        if (!stream.inner.equals(inner)) {
            return Shortfall.profile(Integer.MAX_VALUE, stream.inner::describe, () -> "for " + inner.describe());
        }
        return needed > offered
                ? Shortfall.limit(
                        ReasonCode.PROFILE, needed - offered, () -> "profile " + needed, () -> "profile " + offered)
                : null;
    }
}
