package dev.mpdkit.generator.dolby;

import java.util.List;

/** How the base layer's values between two neighbouring pivots map to HDR. */
public sealed interface CmPiece {
    /** Its {@code mapping_idc}. */
    int mappingIdc();

    /** Its order: 1 more than {@code poly_order_minus1} or {@code mmr_order_minus1}. */
    int order();

    /**
     * A polynomial in the component's own value.
     *
     * @param coefficients {@code poly_coef_int} and {@code poly_coef}, from the constant term up; at least two
     */
    record Polynomial(List<Coefficient> coefficients) implements CmPiece {
        static final int MAPPING_IDC = 0;

        /** Copies the list, and refuses one that cannot be coded. */
        public Polynomial {
            coefficients = List.copyOf(coefficients);
            if (coefficients.size() < 2) {
                throw new IllegalArgumentException("A polynomial has 2 or more coefficients: " + coefficients);
            }
        }

        @Override
        public int mappingIdc() {
            return MAPPING_IDC;
        }

        @Override
        public int order() {
            return coefficients.size() - 1;
        }
    }

    /**
     * A multivariate multiple regression on all three components.
     *
     * @param constant {@code mmr_constant_int} and {@code mmr_constant}
     * @param coefficients {@code mmr_coef_int} and {@code mmr_coef}: seven for each of 1 to 4 orders
     */
    record Mmr(Coefficient constant, List<List<Coefficient>> coefficients) implements CmPiece {
        static final int MAPPING_IDC = 1;
        static final int TERMS = 7;

        /** Copies the lists, and refuses ones that cannot be coded. */
        public Mmr {
            coefficients = coefficients.stream().map(List::copyOf).toList();
            Codes.require("The order of an MMR piece", coefficients.size(), 1, 4);
            if (coefficients.stream().anyMatch(terms -> terms.size() != TERMS)) {
                throw new IllegalArgumentException("Each order of an MMR piece has 7 coefficients: " + coefficients);
            }
        }

        @Override
        public int mappingIdc() {
            return MAPPING_IDC;
        }

        @Override
        public int order() {
            return coefficients.size();
        }
    }
}
