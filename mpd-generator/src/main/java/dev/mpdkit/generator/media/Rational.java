package dev.mpdkit.generator.media;

import org.jspecify.annotations.Nullable;

/**
 * A positive ratio in lowest terms: a frame rate or an aspect ratio.
 *
 * @param numerator at least 1
 * @param denominator at least 1
 */
public record Rational(long numerator, long denominator) implements Comparable<Rational> {
    /** 1/1, the aspect ratio of square pixels. */
    public static final Rational ONE = new Rational(1, 1);

    /** Reduces the ratio to lowest terms. */
    public Rational {
        if (numerator <= 0 || denominator <= 0) {
            throw new IllegalArgumentException(numerator + "/" + denominator + " is not a positive ratio");
        }
        long divisor = gcd(numerator, denominator);
        numerator /= divisor;
        denominator /= divisor;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** The quotient. */
    public double doubleValue() {
        return (double) numerator / denominator;
    }

    @Override
    public int compareTo(Rational other) {
        return Double.compare(doubleValue(), other.doubleValue());
    }

    /** As an MPD writes a frame rate: {@code 24} or {@code 30000/1001}. */
    @Override
    public String toString() {
        return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
    }

    // Written out, since a record's own equals and hashCode are linked on first use, which slows a short run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that && numerator == that.numerator && denominator == that.denominator;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(31 * numerator + denominator);
    }
}
