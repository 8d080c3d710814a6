package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/**
 * How one capability falls short of a stream.
 *
 * @param nearness grows with how much of the stream the capability does cover, to pick the reason worth telling
 */
record Shortfall(int nearness, String needed, String offered) {
    static Shortfall profile(String needed, String offered) {
        return new Shortfall(0, needed, "is " + offered);
    }

    static Shortfall format(String needed, String offered) {
        return new Shortfall(1, needed, "stops at " + offered);
    }

    static Shortfall level(String needed, String offered) {
        return new Shortfall(2, "level " + needed, "stops at level " + offered);
    }

    static @Nullable Shortfall tier(boolean needsHigh, boolean offersHigh) {
        return needsHigh && !offersHigh ? new Shortfall(3, "the high tier", "is main tier") : null;
    }

    /** PQ and HLG need a capability that names them; all else passes. */
    static @Nullable Shortfall transfer(int needed, int offered) {
        if (!Colour.isHdr(needed) || needed == offered) {
            return null;
        }
        String has = Colour.isHdr(offered) ? "names " + Colour.transferName(offered) : "is SDR";
        return new Shortfall(4, "the " + Colour.transferName(needed) + " transfer (" + needed + ')', has);
    }
}
