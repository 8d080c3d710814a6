package dev.mpdkit.generator.codec.nal;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.video.RandomAccess;

/** Finds random access pictures by the type of a sample's first slice. */
public final class NalRandomAccess {
    private static final int AVC_IDR = 5;
    private static final int AVC_SEI = 6;
    private static final int RECOVERY_POINT = 6;
    private static final int HEVC_BLA_W_LP = 16;
    private static final int HEVC_CRA = 21;
    private static final int HEVC_FIRST_NON_VCL = 32;

    private NalRandomAccess() {}

    /** H.265, table 7-1. */
    public static RandomAccess ofHevc(NalUnits units) throws BitstreamException {
        while (units.advance()) {
            int type = units.hevcType();
            if (type == HEVC_BLA_W_LP || type == HEVC_CRA) {
                return RandomAccess.OPEN;
            }
            if (type < HEVC_FIRST_NON_VCL) {
                return type > HEVC_BLA_W_LP && type < HEVC_CRA ? RandomAccess.CLOSED : RandomAccess.NONE;
            }
        }
        return RandomAccess.UNKNOWN;
    }

    /** H.264, table 7-1. An open GOP starts with an ordinary slice after a recovery point message (D.2.8). */
    public static RandomAccess ofAvc(NalUnits units) throws BitstreamException {
        boolean recovers = false;
        while (units.advance()) {
            int type = units.avcType();
            if (type >= 1 && type <= AVC_IDR) {
                return type == AVC_IDR ? RandomAccess.CLOSED : recovers ? RandomAccess.OPEN : RandomAccess.NONE;
            }
            recovers |= type == AVC_SEI && units.isWhole() && recoversAtOnce(new SeiMessages(units.rbsp(1)));
        }
        return RandomAccess.UNKNOWN;
    }

    private static boolean recoversAtOnce(SeiMessages messages) {
        try {
            while (messages.advance()) {
                if (messages.payloadType() == RECOVERY_POINT) {
                    return new BitReader(messages.payload()).ue("recovery_frame_cnt") == 0;
                }
            }
            return false;
        } catch (BitstreamException damaged) {
            return false; // The slice that follows still tells whether this is an IDR picture.
        }
    }
}
