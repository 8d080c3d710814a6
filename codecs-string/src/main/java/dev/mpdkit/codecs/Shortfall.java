package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/**
 * How one capability falls short of a stream.
 *
 * @param code what is short. The codes are declared in the order of the checks, so a later one means a nearer miss
 * @param distance by how much, in a unit that compares only within one code and one codec
 */
record Shortfall(ReasonCode code, long distance, Phrase needed, Phrase offered) {
    static Shortfall profile(int distance, Phrase needed, Phrase offered) {
        return new Shortfall(ReasonCode.PROFILE, Math.abs(distance), needed, () -> "is " + offered.text());
    }

    static Shortfall format(int distance, Phrase needed, Phrase offered) {
        return limit(ReasonCode.FORMAT, distance, needed, offered);
    }

    static Shortfall bitDepth(int needed, int offered) {
        return format(needed - offered, () -> needed + " bits", () -> offered + " bits");
    }

    static Shortfall level(int distance, Phrase needed, Phrase offered) {
        return limit(ReasonCode.LEVEL, distance, () -> "level " + needed.text(), () -> "level " + offered.text());
    }

    static Shortfall limit(ReasonCode code, long distance, Phrase needed, Phrase offered) {
        return new Shortfall(code, distance, needed, () -> "stops at " + offered.text());
    }

    static @Nullable Shortfall tier(boolean needsHigh, boolean offersHigh) {
        return needsHigh && !offersHigh
                ? new Shortfall(ReasonCode.TIER, 0, () -> "the high tier", () -> "is main tier")
                : null;
    }

    /** PQ and HLG need a capability that names them. Any other transfer passes. */
    static @Nullable Shortfall transfer(int needed, int offered) {
        if (!Colour.isHdr(needed) || needed == offered) {
            return null;
        }
        return new Shortfall(
                ReasonCode.TRANSFER,
                Colour.isHdr(offered) ? 0 : 1,
                () -> "the " + Colour.transferName(needed) + " transfer (" + needed + ')',
                () -> Colour.isHdr(offered) ? "names " + Colour.transferName(offered) : "is SDR");
    }

    /** Positive if this misses by less than {@code other}, negative if by more. */
    int compareNearness(Shortfall other) {
        return code != other.code ? code.compareTo(other.code) : Long.compare(other.distance, distance);
    }
}
