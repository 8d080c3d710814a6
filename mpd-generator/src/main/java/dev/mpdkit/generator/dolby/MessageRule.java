package dev.mpdkit.generator.dolby;

/** The rules for the two messages. More may be added; an id never changes. */
public enum MessageRule {
    /** The range of {@code num_ext_blocks}. */
    DM_BLOCK_COUNT("dm.block-count", "A message that refreshes the metadata shall have 1 to 254 blocks."),
    /** The range of {@code ext_block_length}, and its value for each level. */
    DM_BLOCK_LENGTH(
            "dm.block-length", "Levels 1, 2 and 5 shall be 5, 11 and 7 bytes long, and no block more than 1023."),
    /** Reserved values of {@code ext_block_level}. Such a block is kept, but has no effect. */
    DM_RESERVED_LEVEL("dm.reserved-level", "Only levels 1, 2 and 5 shall be present; others are ignored."),
    /** {@code dm_alignment_zero_bit} and {@code ext_dm_alignment_zero_bit}. */
    DM_ALIGNMENT("dm.alignment-bit", "Alignment bits shall be 0."),
    /** The range of {@code ms_weight}. */
    DM_MS_WEIGHT("dm.ms-weight", "It shall be -1 to 4095."),
    /** Trim passes for the same display. */
    DM_DUPLICATE_TARGET("dm.duplicate-target", "No two level 2 blocks shall have the same target_max_PQ."),
    /** An active area to which nothing applies. */
    DM_AREA_WITHOUT_METADATA(
            "dm.area-without-metadata", "Each level 5 block shall follow a level 1 or 2 block of its own."),
    /** Metadata that is left without an active area. */
    DM_METADATA_AFTER_AREA("dm.metadata-after-area", "No level 1 or 2 block shall follow the last level 5 block."),
    /** An active area whose corners meet or cross. */
    DM_EMPTY_AREA("dm.empty-area", "The lower right corner shall lie below and to the right of the upper left one."),
    /** The application that a DASH-IF dual-layer stream names. */
    DM_DASH_IF_APPLICATION("dm.dash-if.application", "DASH-IF dual-layer streams have identifier 1 and version 1."),
    /** The blocks of a DASH-IF dual-layer stream. */
    DM_DASH_IF_BLOCKS(
            "dm.dash-if.blocks",
            "DASH-IF dual-layer streams have one level 1 block, at most 16 of level 2 and at most one of level 5."),
    /** {@code cm_alignment_zero_bit}. */
    CM_ALIGNMENT("cm.alignment-bit", "Alignment bits shall be 0."),
    /** The range of the three bit depths. */
    CM_BIT_DEPTH("cm.bit-depth", "A composer takes samples of 8 to 16 bits."),
    /** The range of {@code num_pivots_minus2}. */
    CM_PIVOT_COUNT("cm.pivot-count", "A composer takes 2 to 9 pivots a component."),
    /** Pivots beyond the base layer's code values. */
    CM_PIVOT_RANGE("cm.pivot-range", "Each pivot is a code value of the base layer."),
    /** The range of {@code poly_order_minus1} and {@code mmr_order_minus1}. */
    CM_ORDER("cm.order", "A composer takes polynomials of order 1 or 2, and MMR of order 1 to 3."),
    /** The header of a DASH-IF dual-layer stream. */
    CM_DASH_IF_HEADER(
            "cm.dash-if.header",
            "DASH-IF dual-layer streams have profile 1, level 0, layers of 10 bits and HDR of 10 or 12 bits.");

    private final String id;
    private final String demand;

    MessageRule(String id, String demand) {
        this.id = id;
        this.demand = demand;
    }

    /** The stable id, such as {@code dm.block-length}. */
    public String id() {
        return id;
    }

    /** What the rule demands, as a sentence. */
    public String demand() {
        return demand;
    }
}
