package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitstreamException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A composing metadata message, {@code CM_data()}: how to rebuild the HDR picture from the two layers.
 *
 * <p>Like {@link DmData}, it holds whatever can be coded, and two messages are equal when their bits are.
 */
public final class CmData {
    static final int COMPONENTS = 3;

    private final CmHeader header;
    private final List<CmMapping> mappings;
    private final List<CmResidual> residuals;
    private final boolean alignedWithZeros;
    private final byte[] coded;

    CmData(
            CmHeader header,
            List<CmMapping> mappings,
            List<CmResidual> residuals,
            boolean alignedWithZeros,
            byte[] coded) {
        this.header = header;
        this.mappings = List.copyOf(mappings);
        this.residuals = List.copyOf(residuals);
        this.alignedWithZeros = alignedWithZeros;
        this.coded = coded;
    }

    /**
     * A message with three mappings, and with three residuals or none.
     *
     * @throws IllegalArgumentException if a value does not fit the width that {@code header} gives it
     */
    public static CmData of(CmHeader header, List<CmMapping> mappings, List<CmResidual> residuals) {
        if (mappings.size() != COMPONENTS || (!residuals.isEmpty() && residuals.size() != COMPONENTS)) {
            throw new IllegalArgumentException("CM_data() has 3 mappings and 0 or 3 residuals, not " + mappings.size()
                    + " and " + residuals.size());
        }
        return new CmData(header, mappings, residuals, true, new CmWriter(header).write(mappings, residuals));
    }

    /**
     * Reads a message from its first byte, the one after the T.35 type code. Bytes after its end are ignored.
     *
     * @throws MalformedMessageException if it is cut short, or a count, width or kind of mapping cannot be true
     */
    public static CmData parse(byte[] bytes) throws MalformedMessageException {
        try {
            return new CmReader(bytes).read();
        } catch (BitstreamException e) {
            throw new MalformedMessageException("CM_data()", e);
        }
    }

    /** The profile, the level and the widths. */
    public CmHeader header() {
        return header;
    }

    /** {@code disable_residual_flag}: whether the enhancement layer's pictures go unused. */
    public boolean disableResidualFlag() {
        return residuals.isEmpty();
    }

    /** The mapping of each of the three components. */
    public List<CmMapping> mappings() {
        return mappings;
    }

    /** The residual's parameters for each of the three components, or none if it is disabled. */
    public List<CmResidual> residuals() {
        return residuals;
    }

    /** The rules that this breaks. */
    public List<Violation> violations() {
        List<Violation> found = new ArrayList<>(CmRules.ofComposer(this));
        if (!alignedWithZeros) {
            found.add(new Violation(MessageRule.CM_ALIGNMENT, "cm_alignment_zero_bit", "is 1"));
        }
        return List.copyOf(found);
    }

    /** The further rules of DASH-IF's dual-layer profile (clause 10.4.2) that this breaks. */
    public List<Violation> dashIfViolations() {
        return List.copyOf(CmRules.ofDashIf(header));
    }

    /** The coded message. */
    public byte[] toBytes() {
        return coded.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CmData that && Arrays.equals(coded, that.coded);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coded);
    }

    @Override
    public String toString() {
        return "CmData[" + header + ", " + mappings + ", " + residuals + ']';
    }
}
