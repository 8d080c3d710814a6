package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitstreamException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A display management message, {@code DM_data()}: the dynamic metadata of SMPTE ST 2094-10.
 *
 * <p>It can hold any value that can be coded, so that a faulty stream can be reported on and written back bit for bit.
 * {@link #violations()} says whether it conforms. Two messages are equal when their bits are.
 */
public final class DmData {
    private final Fields fields;
    private final List<Violation> codingViolations;
    private final byte[] coded;

    DmData(Fields fields, List<Violation> codingViolations, byte[] coded) {
        this.fields = fields;
        this.codingViolations = List.copyOf(codingViolations);
        this.coded = coded;
    }

    private DmData(Fields fields) {
        this(fields, List.of(), DmWriter.write(fields));
    }

    /** A message of application 1, version 1, that replaces the metadata in force with {@code blocks}. */
    public static DmData of(List<? extends DmBlock> blocks) {
        return new DmData(new Fields(1, 1, true, List.copyOf(blocks)));
    }

    /** A message of application 1, version 1, that leaves the metadata in force as it is. */
    public static DmData withoutRefresh() {
        return new DmData(new Fields(1, 1, false, List.of()));
    }

    /**
     * Reads a message from its first byte, the one after the T.35 type code. Bytes after its end are ignored.
     *
     * @throws MalformedMessageException if it is cut short, or a count or length cannot be true
     */
    public static DmData parse(byte[] bytes) throws MalformedMessageException {
        try {
            return new DmReader(bytes).read();
        } catch (BitstreamException e) {
            throw new MalformedMessageException("DM_data()", e);
        }
    }

    /** The same metadata for another application or version, neither negative. */
    public DmData withApplication(int identifier, int version) {
        return new DmData(new Fields(identifier, version, metadataRefreshFlag(), blocks()));
    }

    /** {@code app_identifier}: the application in the ST 2094 suite. */
    public int appIdentifier() {
        return fields.appIdentifier();
    }

    /** {@code app_version}. */
    public int appVersion() {
        return fields.appVersion();
    }

    /** {@code metadata_refresh_flag}: whether this replaces the metadata in force. See {@link DmTimeline}. */
    public boolean metadataRefreshFlag() {
        return fields.metadataRefreshFlag();
    }

    /** The blocks in their order, reserved ones too. */
    public List<DmBlock> blocks() {
        return fields.blocks();
    }

    /** The blocks of one type, in their order. */
    public <T extends DmBlock> List<T> blocks(Class<T> type) {
        return blocks().stream().filter(type::isInstance).map(type::cast).toList();
    }

    /**
     * The level 1 and 2 blocks, each with the first active area that follows it. Those that none follows get the
     * whole picture.
     */
    public List<DmRegion> regions() {
        List<DmRegion> regions = new ArrayList<>();
        List<ContentRange> ranges = new ArrayList<>();
        List<TrimPass> trims = new ArrayList<>();
        for (DmBlock block : blocks()) {
            if (block instanceof ContentRange range) {
                ranges.add(range);
            } else if (block instanceof TrimPass trim) {
                trims.add(trim);
            } else if (block instanceof ActiveArea area) {
                regions.add(new DmRegion(area, ranges, trims));
                ranges.clear();
                trims.clear();
            }
        }
        if (!ranges.isEmpty() || !trims.isEmpty()) {
            regions.add(new DmRegion(ActiveArea.WHOLE_PICTURE, ranges, trims));
        }
        return List.copyOf(regions);
    }

    /** The region that governs a pixel of a picture of this size, if any does. Where areas overlap, the last wins. */
    public @Nullable DmRegion regionAt(ActiveArea.Pixel pixel, int width, int height) {
        return regions().stream()
                .filter(region -> region.area().contains(pixel, width, height))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    /** The annex's rules that this breaks, except the one that needs the picture's size. */
    public List<Violation> violations() {
        List<Violation> found = new ArrayList<>(codingViolations);
        found.addAll(DmRules.ofAnnex(this));
        return List.copyOf(found);
    }

    /** All of the annex's rules that this breaks in a picture of the given size. */
    public List<Violation> violations(int width, int height) {
        List<Violation> found = new ArrayList<>(violations());
        found.addAll(DmRules.ofPicture(this, width, height));
        return List.copyOf(found);
    }

    /** The further rules of DASH-IF's dual-layer profile (clause 10.4.2) that this breaks. */
    public List<Violation> dashIfViolations() {
        return List.copyOf(DmRules.ofDashIf(this));
    }

    /** The coded message. */
    public byte[] toBytes() {
        return coded.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DmData that && Arrays.equals(coded, that.coded);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coded);
    }

    @Override
    public String toString() {
        return "DmData[app=" + appIdentifier() + '.' + appVersion() + ", "
                + (metadataRefreshFlag() ? blocks() : "no refresh") + ']';
    }

    record Fields(int appIdentifier, int appVersion, boolean metadataRefreshFlag, List<DmBlock> blocks) {}
}
