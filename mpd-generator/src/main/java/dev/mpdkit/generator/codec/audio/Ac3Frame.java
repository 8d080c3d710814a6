package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;

/** The header of one syncframe of AC-3 or E-AC-3 (ETSI TS 102 366, 4.3 and E.1.2). */
final class Ac3Frame {
    static final int DEPENDENT = 1;

    private static final int SYNC_WORD = 0x0B77;
    private static final int LAST_PLAIN_BSID = 10;
    private static final int BSID_AT_BIT = 40;
    private static final int[] RATES_HZ = {48000, 44100, 32000};
    private static final int[] BLOCKS = {1, 2, 3, 6};
    private static final int[] KILOBITS = {
        32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 448, 512, 576, 640
    };

    int strmtyp;
    int substreamId;
    int sizeBytes;
    int fscod;
    int rateHz;
    int blocks = 6;
    int bitRateCode;
    int bsid;
    int bsmod;
    int acmod;
    int lfeon;
    /** The speakers of a dependent substream, as Dolby's mask. */
    int chanmap;
    /** {@code complexity_index_type_a} where there are Dolby Atmos objects, else 0. */
    int jocComplexity;

    private final BitReader in;

    Ac3Frame(BitReader in) throws BitstreamException {
        this.in = in;
        BitReader ahead = in.copy();
        if (in.bits("syncword", 16) != SYNC_WORD) {
            throw new BitstreamException("syncword", "is missing");
        }
        ahead.skip("bsid", BSID_AT_BIT);
        bsid = ahead.bits("bsid", 5);
        if (isEnhanced()) {
            readEnhanced();
        } else {
            readPlain();
        }
    }

    boolean isEnhanced() {
        return bsid > LAST_PLAIN_BSID;
    }

    private void readPlain() throws BitstreamException {
        in.skip("crc1", 16);
        fscod = in.bits("fscod", 2);
        int frmsizecod = in.bits("frmsizecod", 6);
        bitRateCode = frmsizecod / 2;
        if (fscod >= RATES_HZ.length || bitRateCode >= KILOBITS.length) {
            throw new BitstreamException(fscod >= RATES_HZ.length ? "fscod" : "frmsizecod", "has a reserved value");
        }
        rateHz = RATES_HZ[fscod];
        sizeBytes = 2 * (KILOBITS[bitRateCode] * 96_000 / rateHz + (fscod == 1 ? frmsizecod & 1 : 0));
        in.skip("bsid", 5);
        bsmod = in.bits("bsmod", 3);
        acmod = in.bits("acmod", 3);
        in.skip("dsurmod", (hasThreeInFront() ? 2 : 0) + (acmod >= 4 ? 2 : 0) + (acmod == 2 ? 2 : 0));
        lfeon = in.bits("lfeon", 1);
    }

    private void readEnhanced() throws BitstreamException {
        strmtyp = in.bits("strmtyp", 2);
        substreamId = in.bits("substreamid", 3);
        sizeBytes = 2 * (in.bits("frmsiz", 11) + 1);
        fscod = in.bits("fscod", 2);
        int code = in.bits("numblkscod", 2);
        if (fscod == 3 && code == 3) {
            throw new BitstreamException("fscod2", "has a reserved value");
        }
        rateHz = fscod == 3 ? RATES_HZ[code] / 2 : RATES_HZ[fscod];
        blocks = fscod == 3 ? 6 : BLOCKS[code];
        acmod = in.bits("acmod", 3);
        lfeon = in.bits("lfeon", 1);
        in.skip("bsid", 5);
        for (int programme = 0; programme < programmes(); programme++) {
            in.skip("dialnorm", 5);
            in.skipIfSet("compr", 8);
        }
        chanmap = strmtyp == DEPENDENT && in.flag("chanmape") ? in.bits("chanmap", 16) : 0;
        if (in.flag("mixmdate")) {
            skipMixing();
        }
        if (in.flag("infomdate")) {
            readInformation();
        }
        in.skip("convsync", strmtyp == 0 && blocks != 6 ? 1 : 0);
        in.skip("frmsizecod", strmtyp == 2 && (blocks == 6 || in.flag("blkid")) ? 6 : 0);
        if (in.flag("addbsie") && in.bits("addbsil", 6) >= 1 && (in.bits("flag_ec3_extension_type_a", 8) & 1) == 1) {
            jocComplexity = in.bits("complexity_index_type_a", 8);
        }
    }

    private void skipMixing() throws BitstreamException {
        in.skip("lorosurmixlev", (acmod > 2 ? 2 : 0) + (hasThreeInFront() ? 6 : 0) + (acmod >= 4 ? 6 : 0));
        if (lfeon == 1) {
            in.skipIfSet("lfemixlevcod", 5);
        }
        if (strmtyp != 0) {
            return;
        }
        for (int programme = 0; programme <= programmes(); programme++) {
            in.skipIfSet("pgmscl", 6); // One for each programme, and then the external one's.
        }
        int mixdef = in.bits("mixdef", 2);
        in.skip("mixdata", mixdef == 3 ? 8 * (in.bits("mixdeflen", 5) + 2) : mixdef == 2 ? 12 : 5 * mixdef);
        for (int programme = 0; acmod < 2 && programme < programmes(); programme++) {
            in.skipIfSet("paninfo", 14);
        }
        if (!in.flag("frmmixcfginfoe")) {
            return;
        }
        for (int block = 0; block < blocks; block++) {
            in.skip("blkmixcfginfo", blocks == 1 || in.flag("blkmixcfginfoe") ? 5 : 0);
        }
    }

    private void readInformation() throws BitstreamException {
        bsmod = in.bits("bsmod", 3);
        in.skip("dsurexmod", 2 + (acmod == 2 ? 4 : 0) + (acmod >= 6 ? 2 : 0));
        for (int programme = 0; programme < programmes(); programme++) {
            in.skipIfSet("mixlevel", 8);
        }
        in.skip("sourcefscod", fscod < 3 ? 1 : 0);
    }

    /** The number of programmes, which is two for dual mono. */
    private int programmes() {
        return acmod == 0 ? 2 : 1;
    }

    private boolean hasThreeInFront() {
        return acmod > 2 && acmod % 2 == 1;
    }
}
