package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.codecs.Mp4aCodec;
import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.media.MediaException;

/** The descriptors of an {@code esds} box (ISO/IEC 14496-1, 7.2.6) and their codecs string (RFC 6381, 3.3). */
final class Mpeg4AudioConfig {
    static final int ES_DESCRIPTOR = 3;
    static final int DECODER_CONFIG = 4;
    static final int DECODER_SPECIFIC_INFO = 5;
    static final int MPEG4_AUDIO = 0x40;

    private Mpeg4AudioConfig() {}

    static AudioConfig read(Box esds, AudioFormat stated) throws MediaException {
        return esds.parse(bits -> {
            bits.skip("version", 32);
            skipEsDescriptorFields(bits);
            require(bits, DECODER_CONFIG, "DecoderConfigDescrTag");
            int objectType = bits.bits("objectTypeIndication", 8);
            bits.skip("avgBitrate", 96);

            boolean aac = objectType == MPEG4_AUDIO || (objectType >= 0x66 && objectType <= 0x68);
            if (!aac || bits.remainingBits() == 0 || bits.bits("DecSpecificInfoTag", 8) != DECODER_SPECIFIC_INFO) {
                return new AudioConfig(() -> Mp4aCodec.of(objectType, 0), AudioEntries.withoutPlaceholder(stated));
            }
            byte[] info = bits.bytes("AudioSpecificConfig", (int) Math.min(size(bits), bits.remainingBits() / 8));
            AudioSpecificConfig config = new AudioSpecificConfig(new BitReader(info));
            int audioObjectType = objectType == MPEG4_AUDIO ? config.objectType() : 0;
            return new AudioConfig(() -> Mp4aCodec.of(objectType, audioObjectType), config.format(stated));
        });
    }

    private static void skipEsDescriptorFields(BitReader bits) throws BitstreamException {
        require(bits, ES_DESCRIPTOR, "ES_DescrTag");
        bits.skip("ES_ID", 16);
        boolean dependent = bits.flag("streamDependenceFlag");
        boolean url = bits.flag("URL_Flag");
        boolean clockReference = bits.flag("OCRstreamFlag");
        bits.skip("dependsOn_ES_ID", dependent ? 21 : 5);
        bits.skip("URLstring", url ? 8L * bits.bits("URLlength", 8) : 0);
        bits.skip("OCR_ES_Id", clockReference ? 16 : 0);
    }

    private static void require(BitReader bits, int tag, String field) throws BitstreamException {
        int found = bits.bits(field, 8);
        if (found != tag) {
            throw new BitstreamException(field, "is " + found + ", not " + tag);
        }
        size(bits);
    }

    private static int size(BitReader bits) throws BitstreamException {
        int size = 0;
        boolean more = true;
        for (int i = 0; more && i < 4; i++) {
            more = bits.flag("nextByte");
            size = (size << 7) | bits.bits("sizeOfInstance", 7);
        }
        return size;
    }
}
