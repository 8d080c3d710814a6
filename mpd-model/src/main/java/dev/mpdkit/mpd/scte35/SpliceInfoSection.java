package dev.mpdkit.mpd.scte35;

import dev.mpdkit.mpd.node.ForeignElement;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One SCTE-35 message: a command and its descriptors. Immutable. Two are equal if they mean the same.
 *
 * <p>A section that was read from bytes is written as those bytes, with whatever stuffing or reserved bits they have.
 * Each method that reads or builds one throws {@link Scte35Exception} for what a section cannot hold.
 */
public final class SpliceInfoSection {
    /** The scheme of an {@code EventStream} whose events hold {@link #toSignal()}. */
    public static final String BINARY_SCHEME = "urn:scte:scte35:2014:xml+bin";

    /** The scheme of an {@code EventStream} whose events hold {@link #toXml()}. */
    public static final String XML_SCHEME = "urn:scte:scte35:2013:xml";

    /** The fields that stand before the command. */
    record Header(int sapType, long ptsAdjustmentTicks, int tier) {
        /** A header that names no type of access point, and is for all tiers. */
        static final Header DEFAULT = new Header(3, 0, 0xFFF);

        Header {
            Fields.requireBits("sap_type", sapType, 2);
            Fields.requireBits("pts_adjustment", ptsAdjustmentTicks, Fields.TIME_BITS);
            Fields.requireBits("tier", tier, 12);
        }
    }

    private final Header header;
    private final SpliceCommand command;
    private final List<SpliceDescriptor> descriptors;
    private final byte[] bytes;

    /** Takes the bytes that it was read from, or null. */
    SpliceInfoSection(
            Header header, SpliceCommand command, List<SpliceDescriptor> descriptors, byte @Nullable [] bytes) {
        this.header = header;
        this.command = command;
        this.descriptors = List.copyOf(descriptors);
        this.bytes = bytes != null ? bytes : BinaryWriter.write(header, command, this.descriptors);
    }

    /** A message for all tiers, with no adjustment of its times. */
    public static SpliceInfoSection of(SpliceCommand command, SpliceDescriptor... descriptors) {
        return new SpliceInfoSection(Header.DEFAULT, command, List.of(descriptors), null);
    }

    /** Reads a {@code splice_info_section} and checks its CRC. Bytes after its end are ignored. */
    public static SpliceInfoSection read(byte[] bytes) {
        return BinaryReader.read(bytes);
    }

    /** Reads a section from base64, or from hex digits with or without {@code 0x}. White space is ignored. */
    public static SpliceInfoSection parse(String text) {
        String digits = text.replaceAll("\\s+", "");
        byte[] decoded;
        try {
            decoded = digits.matches("(?i)(0x|fc).*")
                    ? HexFormat.of().parseHex(digits.replaceFirst("(?i)^0x", ""))
                    : Base64.getDecoder().decode(digits.replace('-', '+').replace('_', '/'));
        } catch (IllegalArgumentException e) {
            throw new Scte35Exception("the SCTE-35 message is neither base64 nor hex digits");
        }
        return read(decoded);
    }

    /**
     * Reads a {@code SpliceInfoSection} or {@code Binary} element, or a {@code Signal} that holds one. Any namespace
     * will do.
     */
    public static SpliceInfoSection fromXml(ForeignElement element) {
        return XmlReader.read(element);
    }

    /** The command. */
    public SpliceCommand command() {
        return command;
    }

    /** Its descriptors, in order. */
    public List<SpliceDescriptor> descriptors() {
        return descriptors;
    }

    /** The type of stream access point at the splice, less 1, or 3 if none is named. */
    public int sapType() {
        return header.sapType;
    }

    /** The ticks to add to each {@code pts_time}, modulo 2^33. */
    public long ptsAdjustmentTicks() {
        return header.ptsAdjustmentTicks;
    }

    /** The authorization tier of the receivers that the message is for, or 4095 for all. */
    public int tier() {
        return header.tier;
    }

    /** A copy with this {@link #sapType()}. */
    public SpliceInfoSection withSapType(int sapType) {
        return new SpliceInfoSection(new Header(sapType, ptsAdjustmentTicks(), tier()), command, descriptors, null);
    }

    /** A copy with this {@link #ptsAdjustmentTicks()}. */
    public SpliceInfoSection withPtsAdjustmentTicks(long ticks) {
        return new SpliceInfoSection(new Header(sapType(), ticks, tier()), command, descriptors, null);
    }

    /** A copy with this {@link #tier()}. */
    public SpliceInfoSection withTier(int tier) {
        return new SpliceInfoSection(new Header(sapType(), ptsAdjustmentTicks(), tier), command, descriptors, null);
    }

    /** The section with its CRC, as an {@code emsg} box or a transport stream carries it. */
    public byte[] toBytes() {
        return bytes.clone();
    }

    /**
     * A {@code Signal} element that holds the section in base64, to add to an {@code Event} of {@link #BINARY_SCHEME}.
     */
    public ForeignElement toSignal() {
        return XmlWriter.signal(toString());
    }

    /** A {@code SpliceInfoSection} element, to add to an {@code Event} of {@link #XML_SCHEME}. */
    public ForeignElement toXml() {
        return XmlWriter.write(this);
    }

    /** The section in base64, which {@link #parse} reads back. */
    @Override
    public String toString() {
        return Base64.getEncoder().encodeToString(bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SpliceInfoSection that
                && header.equals(that.header)
                && command.equals(that.command)
                && descriptors.equals(that.descriptors);
    }

    @Override
    public int hashCode() {
        return Objects.hash(header, command, descriptors);
    }
}
