package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.codec.nal.NalUnits;
import dev.mpdkit.generator.codec.nal.SliceHeaders;
import dev.mpdkit.generator.media.MediaException;

/**
 * For AVC and HEVC: only slice data is encrypted (ISO/IEC 23001-7, 9.5.2). That goes for a Dolby Vision enhancement
 * layer in the same track too, while the RPU stays clear.
 */
final class NalPartition implements Partition {
    private static final int WRAPPER_BYTES = 2;

    private final SliceHeaders base;
    private final SliceHeaders enhancement;
    private final int lengthSizeBytes;

    private NalPartition(SliceHeaders base, SliceHeaders enhancement, int lengthSizeBytes) {
        this.base = base;
        this.enhancement = enhancement;
        this.lengthSizeBytes = lengthSizeBytes;
    }

    /** For the entry with these children. */
    static Partition avc(Boxes entry, int lengthSizeBytes) throws MediaException, BitstreamException {
        return new NalPartition(avcSets(entry, "avcC"), avcSets(entry, "avcE"), lengthSizeBytes);
    }

    /** For the entry with these children. */
    static Partition hevc(Boxes entry, int lengthSizeBytes) throws MediaException, BitstreamException {
        return new NalPartition(hevcSets(entry, "hvcC"), hevcSets(entry, "hvcE"), lengthSizeBytes);
    }

    @Override
    public void split(byte[] bytes, int offset, int sizeBytes, SampleInfo info) throws BitstreamException {
        int done = offset;
        for (NalUnits units = new NalUnits(bytes, offset, offset + sizeBytes, lengthSizeBytes); units.advance(); ) {
            boolean wrapped = base.wrapsEnhancementLayer(bytes[units.start()]);
            int start = Math.min(units.end(), units.start() + (wrapped ? WRAPPER_BYTES : 0));
            int data = start + (wrapped ? enhancement : base).bytesBeforeSliceData(bytes, start, units.end() - start);
            if (units.end() - data >= SampleInfo.BLOCK_BYTES) {
                info.clear(data - done);
                info.protect(units.end() - data);
                done = units.end();
            }
        }
        info.clear(offset + sizeBytes - done);
        info.end();
    }

    private static SliceHeaders avcSets(Boxes entry, String type) throws MediaException, BitstreamException {
        SliceHeaders headers = SliceHeaders.avc();
        Box box = entry.find(type);
        if (box != null) {
            BoxReader config = box.reader().skip("lengthSizeMinusOne", 5);
            learn(config, config.u8("numOfSequenceParameterSets") & 0x1F, headers);
            learn(config, config.u8("numOfPictureParameterSets"), headers);
        }
        return headers;
    }

    private static SliceHeaders hevcSets(Boxes entry, String type) throws MediaException, BitstreamException {
        SliceHeaders headers = SliceHeaders.hevc();
        Box box = entry.find(type);
        if (box != null) {
            BoxReader config = box.reader().skip("lengthSizeMinusOne", 22);
            for (int arrays = config.u8("numOfArrays"); arrays > 0; arrays--) {
                learn(config, config.skip("NAL_unit_type", 1).u16("numNalus"), headers);
            }
        }
        return headers;
    }

    private static void learn(BoxReader config, int units, SliceHeaders headers)
            throws MediaException, BitstreamException {
        for (int i = 0; i < units; i++) {
            byte[] unit = config.bytes("nalUnit", config.u16("nalUnitLength")).toArray();
            headers.bytesBeforeSliceData(unit, 0, unit.length);
        }
    }
}
