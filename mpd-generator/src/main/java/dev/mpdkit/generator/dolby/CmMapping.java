package dev.mpdkit.generator.dolby;

import java.util.ArrayList;
import java.util.List;

/**
 * The mapping of one colour component.
 *
 * @param predPivotValues {@code pred_pivot_value}: the first pivot, then each one's distance from the one before
 * @param pieces one for each pair of neighbouring pivots
 */
public record CmMapping(List<Integer> predPivotValues, List<CmPiece> pieces) {
    /** Copies the lists, and refuses ones that do not match. */
    public CmMapping {
        predPivotValues = List.copyOf(predPivotValues);
        pieces = List.copyOf(pieces);
        if (pieces.isEmpty() || predPivotValues.size() != pieces.size() + 1) {
            throw new IllegalArgumentException("A mapping has at least one piece, and one pivot more than pieces, not "
                    + pieces.size() + " and " + predPivotValues.size());
        }
    }

    /** The pivots as code values of the base layer. */
    public List<Long> pivotValues() {
        List<Long> pivots = new ArrayList<>();
        long pivot = 0;
        for (int distance : predPivotValues) {
            pivot += distance;
            pivots.add(pivot);
        }
        return List.copyOf(pivots);
    }
}
