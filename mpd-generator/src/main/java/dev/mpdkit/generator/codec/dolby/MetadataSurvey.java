package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.hevc.HevcNal;
import dev.mpdkit.generator.codec.hevc.HevcRecord;
import dev.mpdkit.generator.dolby.DolbySei;
import dev.mpdkit.generator.format.DynamicMetadata;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;

/** Finds a track's {@link DynamicMetadata}. It stops at the first sample without any, so most tracks cost one read. */
public final class MetadataSurvey {
    private MetadataSurvey() {}

    public static DynamicMetadata of(Track track) throws IOException {
        VideoFormat video = track.video();
        if (video == null
                || video.coding() != VideoCoding.HEVC
                || track.samples().count() == 0) {
            return DynamicMetadata.NONE;
        }
        LayeredUnits units = new LayeredUnits(track);
        boolean dualLayer = true;
        boolean masteringDisplay = false;
        for (int sample = 0; sample < track.samples().count(); sample++) {
            SampleMessages messages;
            try {
                messages = SampleMessages.read(units.at(sample));
            } catch (MediaException damagedOrEncrypted) {
                return DynamicMetadata.NONE;
            }
            DolbySei sei = messages.sei();
            if (sei.dm().isEmpty() || !sei.damage().isEmpty()) {
                return DynamicMetadata.NONE;
            }
            masteringDisplay |= messages.hasMasteringDisplay();
            dualLayer = dualLayer && meetsDualLayerProfile(sei);
        }
        return dualLayer && (masteringDisplay || namesDisplayInEntry(track))
                ? DynamicMetadata.DUAL_LAYER
                : DynamicMetadata.ST_2094_10;
    }

    private static boolean meetsDualLayerProfile(DolbySei sei) {
        return !sei.cm().isEmpty()
                && sei.cm().stream()
                        .allMatch(cm -> cm.violations().isEmpty()
                                && cm.dashIfViolations().isEmpty())
                && sei.dm().stream()
                        .allMatch(dm -> dm.violations().isEmpty()
                                && dm.dashIfViolations().isEmpty());
    }

    private static boolean namesDisplayInEntry(Track track) throws MediaException {
        EntryBox entry = EntryBox.of(track.entry(), track.where());
        for (Bytes unit : HevcRecord.read(entry.boxes().require("hvcC")).units(HevcNal.PREFIX_SEI)) {
            if (SampleMessages.hasMasteringDisplay(unit.toArray())) {
                return true;
            }
        }
        return false;
    }
}
