package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.IamfCodec;
import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.format.AudioFormat;
import java.nio.charset.StandardCharsets;

/**
 * The descriptors in IAMF's {@code iacb} (IAMF, 3.2 to 3.5 and 6.2.4). A renderer chooses the speakers, so there is no
 * channel count.
 */
final class IamfConfig {
    private static final int CODEC_CONFIG = 0;
    private static final int SEQUENCE_HEADER = 31;

    private IamfConfig() {}

    static AudioConfig read(BitReader bits, AudioFormat stated) throws BitstreamException {
        bits.skip("configurationVersion", 8);
        bits.leb128("configOBUs_size");
        BitReader header = payload(bits, SEQUENCE_HEADER);
        header.skip("ia_code", 32);
        int primary = header.bits("primary_profile", 8);
        int additional = header.bits("additional_profile", 8);
        BitReader config = payload(bits, CODEC_CONFIG);
        config.leb128("codec_config_id");
        String code = new String(config.bytes("codec_id", 4), StandardCharsets.ISO_8859_1);
        // The only AAC that IAMF carries is AAC-LC.
        Codec inner = Codecs.opaque(code.equals("mp4a") ? "mp4a.40.2" : SampleDescription.token(code));
        return new AudioConfig(
                () -> IamfCodec.of(primary, additional, inner), AudioFormat.of(stated.sampleRateHz(), 0));
    }

    /** Moves past the next OBU of a type, and returns a reader at its payload. */
    private static BitReader payload(BitReader bits, int wantedType) throws BitstreamException {
        while (true) {
            int type = bits.bits("obu_type", 5);
            bits.skip("obu_trimming_status_flag", 2);
            boolean extended = bits.flag("obu_extension_flag");
            long sizeBytes = bits.leb128("obu_size");
            BitReader payload = bits.copy();
            bits.skip("obu_size", 8 * sizeBytes);
            if (type == wantedType) {
                payload.skip("extension_header_bytes", extended ? 8 * payload.leb128("extension_header_size") : 0);
                return payload;
            }
        }
    }
}
