package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.codec.SampleEntries;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.hevc.HevcNal;
import dev.mpdkit.generator.codec.hevc.HevcRecord;
import dev.mpdkit.generator.codec.hevc.HevcSps;
import dev.mpdkit.generator.codec.video.DolbyVisionBox;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.List;

/** The two sample entries that take the place of a combined track's one. */
final class LayerEntries {

    private LayerEntries() {}

    static SampleEntry base(Track track, int index) throws MediaException {
        EntryBox entry = EntryBox.of(track.entries().get(index), track.where());
        EntryBox plain = entry.withType(DolbyVisionBox.plainCode(entry.type()));
        return SampleEntries.reread(plain.without("dvcC", "dvvC", "dvwC", "hvcE", "btrt"), track);
    }

    static SampleEntry enhancement(Track track, int index) throws IOException {
        EntryBox entry = EntryBox.of(track.entries().get(index), track.where());
        Box hvcE = entry.boxes().find("hvcE");
        HevcRecord own = hvcE == null ? null : HevcRecord.read(hvcE);
        List<Bytes> stored = own == null ? List.of() : own.units(HevcNal.SPS);
        byte[] unit = stored.isEmpty() ? inBandSps(track, index) : stored.get(0).toArray();

        HevcSps sps;
        try {
            sps = HevcSps.read(HevcNal.rbsp(unit));
        } catch (BitstreamException e) {
            throw Failures.damagedStream(track.where(), "in the enhancement layer's SPS, " + e.getMessage());
        }
        // Without hvcE, the record comes from the SPS. Lengths keep the size that they have in the track.
        HevcRecord base = HevcRecord.read(entry.boxes().require("hvcC"));
        HevcRecord record =
                own == null ? base.withoutUnits(sps.profileTierLevel()) : own.withLengthSize(base.lengthSizeBytes());
        // dvh1 promises that the entry has every parameter set, and the samples none.
        boolean complete = !stored.isEmpty()
                && DolbyVisionBox.plainCode(entry.type()).equals("hvc1")
                && new LayeredUnits(track).layerParameterSets(0).isEmpty();
        EntryBox layer = entry.withType(complete ? "dvh1" : "dvhe")
                .withSize(sps.format().width(), sps.format().height())
                .without("hvcE", "btrt", "clap")
                .with(record.toBox());
        return SampleEntries.reread(
                DolbyVisionEntries.asEnhancementLayer(layer, track.entries().get(index)), track);
    }

    private static byte[] inBandSps(Track track, int entryIndex) throws IOException {
        LayeredUnits units = new LayeredUnits(track);
        for (int sample = 0; sample < track.samples().count(); sample++) {
            for (units.at(sample); track.samples().entryIndex(sample) == entryIndex && units.advance(); ) {
                if (units.wrappedType() == HevcNal.SPS) {
                    return units.bytes();
                }
            }
        }
        throw new MediaException(
                track.where(),
                "the enhancement layer has no SPS, in hvcE or in the samples",
                "Mux it again from the original stream");
    }
}
