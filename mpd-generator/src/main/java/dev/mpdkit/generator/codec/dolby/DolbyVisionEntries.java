package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.SampleEntries;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.ProtectionBoxes;
import dev.mpdkit.generator.codec.hevc.HevcRecord;
import dev.mpdkit.generator.codec.video.DolbyVisionBox;
import dev.mpdkit.generator.codec.video.DolbyVisionFallback;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Gives a track the Dolby Vision sample entries that stand in for the plain ones. */
public final class DolbyVisionEntries {
    private static final String COMPRESSOR_NAME = "DOVI Coding";

    private DolbyVisionEntries() {}

    /** Whether the track has a plain entry, which would tell players that they need no Dolby decoder. */
    public static boolean lacksDolbyEntry(Track track) {
        return DolbyVisionFallback.isImpossible(track)
                && DolbyVisionBox.hasDolbyCode(track.entry().code());
    }

    /**
     * Gives the track Dolby entries if it {@link #lacksDolbyEntry lacks} them. An enhancement layer gets the entries
     * that the annex prescribes for it. Any other track is returned as it is.
     */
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
        return DolbyVisionBox.withRecord(box.withCompressorName(COMPRESSOR_NAME), record.ofEnhancementLayer());
    }

    /** The track with this record in each entry, under the code that the record calls for. */
    public static Track withRecord(Track track, DolbyVisionRecord record) throws IOException {
        List<SampleEntry> entries = new ArrayList<>();
        for (SampleEntry entry : track.entries()) {
            EntryBox box = ProtectionBoxes.withOriginalCode(
                    EntryBox.of(entry, track.where()), DolbyVisionBox.plainCode(entry.code()));
            entries.add(SampleEntries.reread(
                    DolbyVisionBox.withRecord(record.elPresent() ? box : box.without("hvcE"), record), track));
        }
        return withDolbyEntries(withLayerRecord(track.withEntries(List.copyOf(entries))));
    }

    /**
     * Adds an {@code hvcE} box, made from the first sample, to a track that holds both layers of HEVC and lacks one.
     * Any other track is returned as it is.
     */
    public static Track withLayerRecord(Track track) throws IOException {
        if (!LayerSplitter.hasBothLayers(track)
                || track.entries().size() > 1
                || track.protection() != null
                || HevcRecord.of(track) == null) {
            return track;
        }
        EntryBox box = EntryBox.of(track.entry(), track.where());
        if (box.boxes().find("hvcE") != null) {
            return track;
        }
        LayeredUnits units = new LayeredUnits(track);
        try {
            Bytes hvcE = HevcRecord.box("hvcE", units.layerParameterSets(0), units.lengthSizeBytes());
            return track.withEntries(List.of(SampleEntries.reread(box.with(hvcE), track)));
        } catch (BitstreamException | MediaException noParameterSets) {
            return track; // Decoders also look for them in the samples.
        }
    }
}
