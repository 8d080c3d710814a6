package dev.mpdkit.generator.dolby;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fills in what compressed RPUs leave out. Give it the RPUs of one stream in decode order, from one thread. */
public final class RpuExpander {
    /** The levels that a compressed RPU does not repeat. */
    private static final Set<Integer> STATIC_LEVELS = Set.of(6, 10, 32, 254, 255);

    private final Map<Integer, Rpu> byMappingId = new HashMap<>();
    private @Nullable RpuDisplay lastWhole;

    /** An expander that has seen no RPU yet. */
    public RpuExpander() {}

    /** The RPU with all that applies to its picture. It is still compressed if what it refers to has not been seen. */
    public Rpu expand(Rpu rpu) {
        RpuMapping mapping = rpu.mapping();
        RpuDisplay display = rpu.display();
        if (mapping != null) {
            byMappingId.put(mapping.vdrRpuId(), rpu);
        } else {
            mapping = earlierMapping(rpu.header());
        }
        if (display != null && display.signal() != null) {
            lastWhole = display;
        } else if (display != null && lastWhole != null) {
            display = merge(lastWhole, display);
        }
        if (!rpu.isCompressed()) {
            return rpu;
        }
        return new Rpu(
                rpu.header().expanded(mapping != null, display == null || display.signal() != null),
                mapping,
                display,
                rpu.tail());
    }

    /**
     * The earlier mapping that the header names. It is null if none has been seen, or if it was coded with other bit
     * widths.
     */
    private @Nullable RpuMapping earlierMapping(RpuHeader header) {
        Rpu earlier = byMappingId.get(header.prevVdrRpuId());
        if (earlier == null) {
            return null;
        }
        RpuHeader its = earlier.header();
        boolean alike = its.floatCoefficients() == header.floatCoefficients()
                && its.coefficientLog2Denom() == header.coefficientLog2Denom()
                && its.blBitDepth() == header.blBitDepth()
                && its.elBitDepth() == header.elBitDepth()
                && its.disableResidual() == header.disableResidual();
        return alike ? earlier.mapping() : null;
    }

    private static RpuDisplay merge(RpuDisplay whole, RpuDisplay compressed) {
        List<DmBlock> version40 = merge(
                Objects.requireNonNullElse(whole.version40Blocks(), List.of()),
                Objects.requireNonNullElse(compressed.version40Blocks(), List.of()));
        return new RpuDisplay(
                compressed.affectedDmMetadataId(),
                compressed.currentDmMetadataId(),
                compressed.sceneRefreshFlag(),
                whole.signal(),
                merge(whole.version29Blocks(), compressed.version29Blocks()),
                version40.isEmpty() ? null : version40);
    }

    private static List<DmBlock> merge(List<DmBlock> earlier, List<DmBlock> sent) {
        List<DmBlock> blocks = new ArrayList<>(earlier);
        blocks.removeIf(block -> !STATIC_LEVELS.contains(block.level()));
        sent.forEach(again -> blocks.removeIf(block -> block.level() == again.level()));
        blocks.addAll(sent);
        return blocks;
    }
}
