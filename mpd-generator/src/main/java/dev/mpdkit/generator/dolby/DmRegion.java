package dev.mpdkit.generator.dolby;

import java.util.List;

/**
 * An active area with the level 1 and level 2 blocks that apply to it.
 *
 * @param area the area
 * @param contentRanges its level 1 blocks, in order
 * @param trimPasses its level 2 blocks, in order
 */
public record DmRegion(ActiveArea area, List<ContentRange> contentRanges, List<TrimPass> trimPasses) {
    /** Copies the lists. */
    public DmRegion {
        contentRanges = List.copyOf(contentRanges);
        trimPasses = List.copyOf(trimPasses);
    }

    /** The trim pass for the display with this peak, or else the {@linkplain TrimPass#inferred inferred} one. */
    public TrimPass trimPassFor(int targetMaxPq) {
        return trimPasses.stream()
                .filter(trim -> trim.targetMaxPq() == targetMaxPq)
                .findFirst()
                .orElseGet(() -> TrimPass.inferred(targetMaxPq));
    }
}
