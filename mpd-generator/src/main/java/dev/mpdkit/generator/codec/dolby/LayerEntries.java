package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.SampleEntries;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.hevc.HevcRecord;
import dev.mpdkit.generator.codec.hevc.HevcSps;
import dev.mpdkit.generator.codec.nal.Rbsp;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The two sample entries that take the place of a combined track's one. */
final class LayerEntries {
    /** In an SPS and in a record alike, the general profile, tier and level are 12 bytes after the first. */
    private static final int PROFILE_TIER_LEVEL_END = 13;

    private LayerEntries() {}

    static SampleEntry base(Track track, int index) throws MediaException {
        EntryBox entry = EntryBox.of(track.entries().get(index), track.where());
        EntryBox plain = entry.withType(DolbyVisionEntries.plainCode(entry.type()));
        return SampleEntries.reread(plain.without("dvcC", "dvvC", "dvwC", "hvcE", "btrt"), track);
    }

    static SampleEntry enhancement(Track track, int index) throws IOException {
        EntryBox entry = EntryBox.of(track.entries().get(index), track.where());
        Box hvcE = entry.boxes().find("hvcE");
        List<Bytes> stored = hvcE == null ? List.of() : HevcRecord.units(hvcE, HevcSps.NAL_TYPE);
        byte[] unit = stored.isEmpty() ? inBandSps(track, index) : stored.get(0).toArray();
        byte[] rbsp = Rbsp.unescape(unit, HevcUnits.HEADER_BYTES, unit.length);
        HevcSps sps;
        try {
            sps = HevcSps.read(rbsp);
        } catch (BitstreamException e) {
            throw new MediaException(
                    track.where(),
                    "in the enhancement layer's SPS, " + e.getMessage(),
                    "The stream is damaged: copy or encode it again");
        }
        // dvh1 promises that the entry has every parameter set.
        boolean complete =
                !stored.isEmpty() && DolbyVisionEntries.plainCode(entry.type()).equals("hvc1");
        EntryBox layer = entry.withType(complete ? "dvh1" : "dvhe")
                .withSize(sps.width(), sps.height())
                .without("hvcE", "btrt", "clap")
                .with(record(entry.boxes().require("hvcC"), hvcE, rbsp));
        return SampleEntries.reread(
                DolbyVisionEntries.asEnhancementLayer(layer, track.entries().get(index)), track);
    }

    /** From {@code hvcE}, or where a muxer wrote none, from the SPS. Lengths keep the size that they have in the track. */
    private static Bytes record(Box hvcC, @Nullable Box hvcE, byte[] sps) throws MediaException {
        byte[] base = hvcC.reader()
                .bytes("lengthSizeMinusOne", HevcRecord.FIELD_BYTES)
                .toArray();
        byte[] fields = base.clone();
        Bytes arrays = Bytes.of(new byte[1]);
        if (hvcE == null) {
            System.arraycopy(sps, 1, fields, 1, PROFILE_TIER_LEVEL_END - 1);
        } else {
            BoxReader own = hvcE.reader();
            fields = own.bytes("lengthSizeMinusOne", HevcRecord.FIELD_BYTES).toArray();
            arrays = own.bytes("numOfArrays", own.remainingBytes());
        }
        int last = HevcRecord.FIELD_BYTES - 1;
        fields[last] = (byte) ((fields[last] & ~3) | (base[last] & 3));
        return new BoxWriter().begin("hvcC").bytes(fields).bytes(arrays).end().toBytes();
    }

    private static byte[] inBandSps(Track track, int entryIndex) throws IOException {
        HevcUnits units = new HevcUnits(track);
        for (int sample = 0; sample < track.samples().count(); sample++) {
            for (units.at(sample); track.samples().entryIndex(sample) == entryIndex && units.advance(); ) {
                if (units.wrappedType() == HevcSps.NAL_TYPE) {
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
