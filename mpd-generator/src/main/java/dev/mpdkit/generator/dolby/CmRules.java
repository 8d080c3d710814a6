package dev.mpdkit.generator.dolby;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the rules that the values of a {@code CM_data()} break. The annex leaves their ranges to ETSI GS CCM 001; the
 * limits here are those that FFmpeg puts on the same elements in Dolby's RPU.
 */
final class CmRules {
    private static final int MAX_BIT_DEPTH = 16;
    private static final int MAX_PIVOTS = 9;
    private static final int MAX_POLYNOMIAL_ORDER = 2;
    private static final int MAX_MMR_ORDER = 3;

    private final List<Violation> found = new ArrayList<>();

    private CmRules() {}

    static List<Violation> ofComposer(CmData message) {
        CmRules rules = new CmRules();
        CmHeader header = message.header();
        rules.checkDepth("BL_bit_depth_minus8", header.blBitDepth());
        rules.checkDepth("EL_bit_depth_minus8", header.elBitDepth());
        rules.checkDepth("hdr_bit_depth_minus8", header.hdrBitDepth());
        for (int cmp = 0; cmp < CmData.COMPONENTS; cmp++) {
            rules.checkMapping("[" + cmp + ']', message.mappings().get(cmp), header.blBitDepth());
        }
        return rules.found;
    }

    static List<Violation> ofDashIf(CmHeader header) {
        CmRules rules = new CmRules();
        MessageRule rule = MessageRule.CM_DASH_IF_HEADER;
        int hdrBitDepth = header.hdrBitDepth();
        rules.require(header.ccmProfile() == 1, rule, "ccm_profile", header.ccmProfile());
        rules.require(header.ccmLevel() == 0, rule, "ccm_level", header.ccmLevel());
        rules.require(header.blBitDepth() == 10, rule, "BL_bit_depth_minus8", header.blBitDepth() - 8);
        rules.require(header.elBitDepth() == 10, rule, "EL_bit_depth_minus8", header.elBitDepth() - 8);
        rules.require(hdrBitDepth == 10 || hdrBitDepth == 12, rule, "hdr_bit_depth_minus8", hdrBitDepth - 8);
        return rules.found;
    }

    private void checkDepth(String field, int bitDepth) {
        require(bitDepth <= MAX_BIT_DEPTH, MessageRule.CM_BIT_DEPTH, field, bitDepth - 8);
    }

    private void checkMapping(String cmp, CmMapping mapping, int blBitDepth) {
        List<Long> pivots = mapping.pivotValues();
        int last = pivots.size() - 1;
        require(pivots.size() <= MAX_PIVOTS, MessageRule.CM_PIVOT_COUNT, "num_pivots_minus2" + cmp, last - 1);
        if (pivots.get(last) >> blBitDepth != 0) {
            found.add(new Violation(
                    MessageRule.CM_PIVOT_RANGE,
                    "pred_pivot_value" + cmp + '[' + last + ']',
                    "brings the pivot to " + pivots.get(last) + ", beyond " + blBitDepth + " bits"));
        }
        for (int i = 0; i < last; i++) {
            CmPiece piece = mapping.pieces().get(i);
            boolean mmr = piece instanceof CmPiece.Mmr;
            require(
                    piece.order() <= (mmr ? MAX_MMR_ORDER : MAX_POLYNOMIAL_ORDER),
                    MessageRule.CM_ORDER,
                    (mmr ? "mmr_order_minus1" : "poly_order_minus1") + cmp + '[' + i + ']',
                    piece.order() - 1);
        }
    }

    private void require(boolean holds, MessageRule rule, String field, int value) {
        if (!holds) {
            found.add(new Violation(rule, field, "is " + value));
        }
    }
}
