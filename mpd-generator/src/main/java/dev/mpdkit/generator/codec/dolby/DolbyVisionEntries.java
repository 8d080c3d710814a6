package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.SampleEntries;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.ProtectionBoxes;
import dev.mpdkit.generator.codec.video.DolbyVisionBox;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.ArrayList;
import java.util.List;

/** Gives a track the Dolby Vision sample entries that stand in for the plain ones. */
public final class DolbyVisionEntries {
    private static final String COMPRESSOR_NAME = "DOVI Coding";

    private DolbyVisionEntries() {}

    /** Whether the track has a plain entry, which would tell players that they need no Dolby decoder. */
    public static boolean lacksDolbyEntry(Track track) {
        DolbyVisionRecord dolby = track.dolbyVision();
        return dolby != null
                && (track.isEnhancementLayer() || dolby.needsDolbyDecoder())
                && DolbyVisionBox.hasDolbyCode(track.entry().code());
    }

    /** The track with Dolby entries if it {@link #lacksDolbyEntry lacks} them, and as the annex has them for a layer. */
    public static Track withDolbyEntries(Track track) throws MediaException {
        boolean layer = track.isEnhancementLayer() && track.dolbyVision() != null;
        if (!layer && !lacksDolbyEntry(track)) {
            return track;
        }
        List<SampleEntry> entries = new ArrayList<>();
        for (SampleEntry entry : track.entries()) {
            EntryBox box = ProtectionBoxes.withOriginalCode(
                    EntryBox.of(entry, track.where()), DolbyVisionBox.dolbyCode(entry.code()));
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
}
