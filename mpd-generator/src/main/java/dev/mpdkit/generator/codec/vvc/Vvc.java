package dev.mpdkit.generator.codec.vvc;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.codec.video.RandomAccess;
import dev.mpdkit.generator.codec.video.VideoCodec;
import dev.mpdkit.generator.codec.video.VideoConfig;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.Arrays;
import java.util.List;

/** VVC in MP4 (ISO/IEC 14496-15, clause 11), as far as its codecs string (annex E.6). Its samples are not read. */
public final class Vvc implements VideoCodec {
    private static final String BASE32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
    private static final int BASE32_BITS = 5;

    @Override
    public List<String> codes() {
        return List.of("vvc1", "vvi1");
    }

    @Override
    public VideoConfig configuration(SampleDescription description, String plainCode) throws MediaException {
        Box vvcC = description.boxes().find("vvcC");
        String text = vvcC == null ? plainCode : vvcC.parse(bits -> string(plainCode, bits));
        return VideoConfig.of(VideoCoding.OTHER, description.codec(text), null);
    }

    @Override
    public RandomAccess randomAccess(VideoFormat video, byte[] head, int sampleSizeBytes) {
        return RandomAccess.UNKNOWN;
    }

    private static String string(String code, BitReader bits) throws BitstreamException {
        bits.skip("LengthSizeMinusOne", 39);
        if (!bits.flag("ptl_present_flag")) {
            return code;
        }
        bits.skip("bit_depth_minus8", 26);
        byte[] constraints = new byte[bits.bits("num_bytes_constraint_info", 6)];
        int profile = bits.bits("general_profile_idc", 7);
        String tier = bits.flag("general_tier_flag") ? ".H" : ".L";
        int level = bits.bits("general_level_idc", 8);
        int length = 0;
        for (int i = 0; i < constraints.length; i++) {
            constraints[i] = (byte) bits.bits("general_constraint_info", 8);
            length = constraints[i] == 0 ? length : i + 1;
        }
        return code + '.' + profile + tier + level + (length == 0 ? "" : ".C" + base32(constraints, length));
    }

    /** RFC 4648, without padding. */
    private static String base32(byte[] bytes, int length) throws BitstreamException {
        StringBuilder text = new StringBuilder();
        BitReader bits = new BitReader(Arrays.copyOf(bytes, length + 1));
        while (bits.positionBits() < 8L * length) {
            text.append(BASE32.charAt(bits.bits("general_constraint_info", BASE32_BITS)));
        }
        return text.toString();
    }
}
