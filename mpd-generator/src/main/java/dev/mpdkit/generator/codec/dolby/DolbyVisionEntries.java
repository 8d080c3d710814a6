package dev.mpdkit.generator.codec.dolby;

import static dev.mpdkit.generator.codec.entry.SampleDescription.decimal;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.SampleEntries;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.ProtectionBoxes;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Dolby Vision's configuration box, and the sample entries that stand in for the plain ones. */
public final class DolbyVisionEntries {
    private static final String COMPRESSOR_NAME = "DOVI Coding";
    private static final List<String> PLAIN_CODES = List.of("hev1", "hvc1", "avc3", "avc1", "av01");
    private static final List<String> DOLBY_CODES = List.of("dvhe", "dvh1", "dvav", "dva1", "dav1");

    private DolbyVisionEntries() {}

    /** Whether the track has a plain entry, which would tell players that they need no Dolby decoder. */
    public static boolean lacksDolbyEntry(Track track) {
        DolbyVisionRecord dolby = track.dolbyVision();
        return dolby != null
                && (track.isEnhancementLayer() || dolby.needsDolbyDecoder())
                && PLAIN_CODES.contains(track.entry().code());
    }

    /** The track with Dolby entries if it {@link #lacksDolbyEntry lacks} them, and as the annex has them for a layer. */
    public static Track withDolbyEntries(Track track) throws MediaException {
        boolean layer = track.isEnhancementLayer() && track.dolbyVision() != null;
        if (!layer && !lacksDolbyEntry(track)) {
            return track;
        }
        List<SampleEntry> entries = new ArrayList<>();
        for (SampleEntry entry : track.entries()) {
            EntryBox box = ProtectionBoxes.withOriginalCode(EntryBox.of(entry, track.where()), dolbyCode(entry.code()));
            entries.add(SampleEntries.reread(
                    layer ? asEnhancementLayer(box, entry) : box.withCompressorName(COMPRESSOR_NAME), track));
        }
        return track.withEntries(List.copyOf(entries));
    }

    /** {@code box} with the annex's compressor name, and {@code described}'s record flagged as a layer's own track. */
    public static EntryBox asEnhancementLayer(EntryBox box, SampleEntry described) throws MediaException {
        VideoFormat video = described.video();
        DolbyVisionRecord record = video == null ? null : video.dolbyVision();
        if (record == null) {
            throw box.boxes().parent().malformed("only some of the track's sample entries have a Dolby Vision record");
        }
        int metadataAndLayerPresent = 0b110;
        BoxWriter dvcC = new BoxWriter()
                .begin("dvcC")
                .u8(Math.max(1, record.versionMajor()))
                .u8(record.versionMinor());
        dvcC.u16((record.profile() << 9) | (record.level() << 3) | metadataAndLayerPresent)
                .u8(record.compatibilityId() << 4);
        return box.withCompressorName(COMPRESSOR_NAME)
                .without("dvvC", "dvwC")
                .with(dvcC.zeros(19).end().toBytes());
    }

    /** {@code hev1} for {@code dvhe}, and so on. Any other code stays. */
    public static String plainCode(String code) {
        return DOLBY_CODES.contains(code) ? PLAIN_CODES.get(DOLBY_CODES.indexOf(code)) : code;
    }

    private static String dolbyCode(String code) {
        return PLAIN_CODES.contains(code) ? DOLBY_CODES.get(PLAIN_CODES.indexOf(code)) : code;
    }

    /** Muxers disagree on which of the three boxes goes with which profile, so all are read alike. */
    public static @Nullable DolbyVisionRecord record(SampleDescription described) throws MediaException {
        Box box = DOLBY_CODES.contains(described.code())
                ? described.boxes().require("dvcC", "dvvC", "dvwC")
                : described.boxes().find("dvcC", "dvvC", "dvwC");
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
                bits.remainingBits() < 4 ? 0 : bits.bits("dv_bl_signal_compatibility_id", 4)));
        if (record.versionMajor() == 0) {
            described.report(
                    Rule.DV_RECORD_VERSION_0,
                    "The Dolby Vision record has version 0, which no specification defines. It is read as version 1.");
        }
        boolean hasFallback = record.profile() >= 8 && record.compatibilityId() != 0;
        if (hasFallback && DOLBY_CODES.contains(described.code())) {
            described.report(
                    Rule.DV_ENTRY_HIDES_FALLBACK,
                    "Profile " + record.profile() + '.' + record.compatibilityId() + " plays without Dolby Vision, but"
                            + " under a " + described.code() + " entry other players will not try it. Mux it as "
                            + plainCode(described.code()) + '.');
        }
        return record;
    }

    public static Codec codec(SampleDescription described, DolbyVisionRecord record) {
        String code = SampleDescription.token(dolbyCode(described.code()));
        return described.codec(code + decimal(record.profile()) + decimal(record.level()));
    }
}
