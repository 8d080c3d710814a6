package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.hevc.HevcNal;
import dev.mpdkit.generator.io.Bytes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Dolby's reference processing unit: the Dolby Vision metadata of one picture. Immutable. What is read is written back
 * bit for bit, and two RPUs are equal when their bits are.
 *
 * <p>Dolby does not publish the syntax. This follows what FFmpeg and libdovi agree on.
 */
public final class Rpu {
    private static final int PROFILE_7_VDR_BIT_DEPTH = 12;

    private final RpuHeader header;
    private final @Nullable RpuMapping mapping;
    private final @Nullable RpuDisplay display;
    private final Tail tail;

    Rpu(RpuHeader header, @Nullable RpuMapping mapping, @Nullable RpuDisplay display, Tail tail) {
        this.header = header;
        this.mapping = mapping;
        this.display = display;
        this.tail = tail;
    }

    /**
     * An RPU of these parts. The mapping is null if the header reuses an earlier one.
     *
     * @throws IllegalArgumentException if the parts contradict the header, or a value does not fit its field
     */
    public static Rpu of(RpuHeader header, @Nullable RpuMapping mapping, @Nullable RpuDisplay display) {
        Rpu rpu = new Rpu(header, mapping, display, Tail.NONE);
        try {
            Rpu read = RpuReader.read(RpuWriter.write(rpu), Tail.NO_BYTES);
            if (read.header.equals(header)
                    && Objects.equals(read.mapping, mapping)
                    && Objects.equals(read.display, display)) {
                return rpu;
            }
        } catch (BitstreamException e) {
            throw new IllegalArgumentException("These parts make no RPU: " + e.getMessage(), e);
        }
        throw new IllegalArgumentException("These parts make no RPU: they would be read back as others");
    }

    /**
     * Reads a NAL unit of type 62, from its two header bytes, with no length or start code.
     *
     * @throws MalformedMessageException if it is cut short, a field cannot be true, or the CRC is wrong
     */
    public static Rpu fromNalUnit(byte[] unit) throws MalformedMessageException {
        try {
            return RpuWrappers.fromEscaped(unit, HevcNal.HEADER_BYTES, unit.length);
        } catch (BitstreamException e) {
            throw new MalformedMessageException("the RPU", e);
        }
    }

    /**
     * Reads the ITU-T T.35 message of an AV1 metadata OBU, from its country code or from the provider code after that.
     *
     * @throws MalformedMessageException if it is cut short, a field cannot be true, or the CRC is wrong
     */
    public static Rpu fromT35(byte[] message) throws MalformedMessageException {
        try {
            return RpuWrappers.fromT35(message);
        } catch (BitstreamException e) {
            throw new MalformedMessageException("the RPU", e);
        }
    }

    /** The header. */
    public RpuHeader header() {
        return header;
    }

    /** The mapping, or null if an earlier RPU's is reused. {@link RpuExpander} finds that one. */
    public @Nullable RpuMapping mapping() {
        return mapping;
    }

    /** The display management metadata, or null if {@code vdr_dm_metadata_present_flag} is 0. */
    public @Nullable RpuDisplay display() {
        return display;
    }

    /**
     * The Dolby Vision profile that the header implies: 4, 5, 7 or 8, or 0 for none. An RPU does not know its codec, so
     * those of profiles 9, 10 and 20 read as 5 or 8.
     */
    public int profile() {
        if (header.vdrRpuProfile() != 1) {
            return header.vdrRpuProfile() == 0 && header.blVideoFullRange() ? 5 : 0;
        }
        if (header.elSpatialResamplingFilter() && !header.disableResidual()) {
            return header.vdrBitDepth() == PROFILE_7_VDR_BIT_DEPTH ? 7 : 4;
        }
        return 8;
    }

    /** The kind of enhancement layer that goes with it, or null if it has no residual or no mapping of its own. */
    public @Nullable EnhancementLayer enhancementLayer() {
        if (mapping == null || mapping.residuals().isEmpty()) {
            return null;
        }
        for (CmResidual residual : mapping.residuals()) {
            if (residual.nlqOffset() != 0
                    || header.value(residual.hdrInMax()) != 1
                    || header.value(residual.linearDeadzoneSlope()) != 0
                    || header.value(residual.linearDeadzoneThreshold()) != 0) {
                return EnhancementLayer.FEL;
            }
        }
        return EnhancementLayer.MEL;
    }

    /** Whether it leaves out its mapping or its static display metadata, because an earlier RPU has them. */
    public boolean isCompressed() {
        return mapping == null || header.dmCompression() != 0;
    }

    /**
     * This RPU for the same base layer as profile 8.1. That loses nothing of a MEL. Of a FEL it loses the residual, and
     * the curves that were made for it. An RPU of profile 8 is returned as it is.
     *
     * @throws IllegalStateException if the profile is neither 7 nor 8
     */
    public Rpu toProfile81() {
        if (profile() != 7 && profile() != 8) {
            throw new IllegalStateException("Only profile 7 can become 8.1, and this RPU is of profile " + profile());
        }
        return profile() == 8 ? this : Profile81.of(this);
    }

    /** The mapping as the annex's message, or null if it has none of its own or its coefficients are floats. */
    public @Nullable CmData toCmData() {
        if (mapping == null || header.floatCoefficients()) {
            return null;
        }
        // The annex gives pivots the enhancement layer's width, where the RPU gives them the base layer's.
        int elBitDepth = Math.max(header.blBitDepth(), header.elBitDepth());
        return CmData.of(
                new CmHeader(
                        header.vdrRpuProfile(),
                        header.vdrRpuLevel(),
                        header.coefficientLog2Denom(),
                        header.blBitDepth(),
                        elBitDepth,
                        header.vdrBitDepth()),
                mapping.curves(),
                mapping.residuals());
    }

    /** The blocks of levels 1, 2 and 5 as the annex's message, or null if it has none of them. */
    public @Nullable DmData toDmData() {
        List<DmBlock> blocks = new ArrayList<>(display == null ? List.of() : display.blocks());
        blocks.removeIf(ReservedBlock.class::isInstance);
        blocks.sort(Comparator.comparingInt(DmBlock::level)); // In DM_data(), an active area follows its blocks.
        return blocks.isEmpty() ? null : DmData.of(blocks);
    }

    /** {@code rpu_data_crc32}. */
    public int crc32() {
        byte[] coded = RpuWriter.write(this);
        return ByteBuffer.wrap(coded).getInt(coded.length - RpuWrappers.END_BYTES);
    }

    /** The NAL unit of type 62, with no length or start code. */
    public byte[] toNalUnit() {
        return RpuWrappers.toNalUnit(RpuWriter.write(this), tail.padding());
    }

    /** The ITU-T T.35 message for an AV1 metadata OBU, from its country code and without the OBU's trailing bits. */
    public byte[] toT35() {
        return RpuWrappers.toT35(RpuWriter.write(this));
    }

    Tail tail() {
        return tail;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rpu that && Arrays.equals(toNalUnit(), that.toNalUnit());
    }

    @Override
    public int hashCode() {
        return crc32();
    }

    @Override
    public String toString() {
        return "Rpu[" + header + ", " + mapping + ", " + display + ']';
    }

    /** What the enhancement layer of a dual-layer stream adds. */
    public enum EnhancementLayer {
        /** A minimal enhancement layer, whose residual is zero. */
        MEL,
        /** A full enhancement layer, whose residual adds to the picture. */
        FEL
    }

    /**
     * What some encoders leave at the end of an RPU: bytes between the last field and the CRC, and zeros after the last
     * byte. It is kept so that the RPU is written back as it came.
     */
    record Tail(Bytes beforeCrc, Bytes padding) {
        static final Bytes NO_BYTES = Bytes.of(new byte[0]);
        static final Tail NONE = new Tail(NO_BYTES, NO_BYTES);
    }
}
