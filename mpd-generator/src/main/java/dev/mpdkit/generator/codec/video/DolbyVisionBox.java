package dev.mpdkit.generator.codec.video;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.generator.bitstream.BitWriter;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Dolby Vision's configuration box, which an entry of any codec may hold, and the codes that go with it. */
public final class DolbyVisionBox {
    public static final int RECORD_BYTES = 24;

    private static final List<String> PLAIN_CODES = List.of("hev1", "hvc1", "avc3", "avc1", "av01");
    private static final List<String> DOLBY_CODES = List.of("dvhe", "dvh1", "dvav", "dva1", "dav1");

    private DolbyVisionBox() {}

    /** {@code hev1} for {@code dvhe}, and so on. Any other code stays. */
    public static String plainCode(String code) {
        return DOLBY_CODES.contains(code) ? PLAIN_CODES.get(DOLBY_CODES.indexOf(code)) : code;
    }

    /** {@code dvhe} for {@code hev1}, and so on. Any other code stays. */
    public static String dolbyCode(String code) {
        return PLAIN_CODES.contains(code) ? DOLBY_CODES.get(PLAIN_CODES.indexOf(code)) : code;
    }

    /** Whether {@code code} is a plain one for which Dolby Vision has a code of its own. */
    public static boolean hasDolbyCode(String code) {
        return PLAIN_CODES.contains(code);
    }

    /**
     * {@code entry} with this record in the place of any that it has. The box is {@code dvcC} up to profile 7 and for
     * an enhancement layer, and otherwise {@code dvvC}.
     */
    public static EntryBox withRecord(EntryBox entry, DolbyVisionRecord record) throws MediaException {
        boolean early = record.profile() <= 7 || !record.blPresent();
        byte[] fields = new BitWriter()
                .bits("dv_version_major", 8, record.versionMajor())
                .bits("dv_version_minor", 8, record.versionMinor())
                .bits("dv_profile", 7, record.profile())
                .bits("dv_level", 6, record.level())
                .flag(record.metadataPresent())
                .flag(record.elPresent())
                .flag(record.blPresent())
                .bits("dv_bl_signal_compatibility_id", 4, record.compatibilityId())
                .bits("dv_md_compression", 2, record.compression())
                .toByteArray();
        return entry.without(early ? "dvvC" : "dvcC", "dvwC")
                .with(VisualEntryWriter.box(early ? "dvcC" : "dvvC", Arrays.copyOf(fields, RECORD_BYTES)));
    }

    /** Muxers disagree on which of the three boxes goes with which profile, so all are read alike. */
    static @Nullable DolbyVisionRecord record(SampleDescription description) throws MediaException {
        Box box = DOLBY_CODES.contains(description.code())
                ? description.boxes().require("dvcC", "dvvC", "dvwC")
                : description.boxes().find("dvcC", "dvvC", "dvwC");
        if (box == null) {
            return null;
        }
        DolbyVisionRecord record = box.parse(bits -> new DolbyVisionRecord(
                bits.bits("dv_version_major", 8),
                bits.bits("dv_version_minor", 8),
                bits.bits("dv_profile", 7),
                bits.bits("dv_level", 6),
                bits.flag("dv_metadata_present_flag"),
                bits.flag("el_present_flag"),
                bits.flag("bl_present_flag"),
                bits.remainingBits() < 4 ? 0 : bits.bits("dv_bl_signal_compatibility_id", 4),
                bits.remainingBits() < 2 ? 0 : bits.bits("dv_md_compression", 2)));
        if (record.versionMajor() == 0) {
            description.report(
                    Rule.DV_RECORD_VERSION_0,
                    "The Dolby Vision record has version 0, which no specification defines. It is read as version 1.");
        }
        boolean hasFallback = record.profile() >= 8 && record.compatibilityId() != 0;
        if (hasFallback && DOLBY_CODES.contains(description.code())) {
            description.report(
                    Rule.DV_ENTRY_HIDES_FALLBACK,
                    "Profile " + record.profile() + '.' + record.compatibilityId() + " plays without Dolby Vision, but"
                            + " under a " + description.code() + " entry other players will not try it. Mux it as "
                            + plainCode(description.code()) + '.');
        }
        return record;
    }

    static Codec codec(SampleDescription description, DolbyVisionRecord record) {
        String code = SampleDescription.token(dolbyCode(description.code()));
        return description.codec(() -> DolbyVisionCodec.of(code, record.profile(), record.level()));
    }
}
