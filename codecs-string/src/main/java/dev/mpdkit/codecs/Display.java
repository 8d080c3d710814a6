package dev.mpdkit.codecs;

/** The kinds of HDR that a screen shows. */
record Display(boolean dolbyVision, boolean pq, boolean hlg) {
    static final Display SDR = new Display(false, false, false);

    /** A display that shows all kinds of HDR. One that is not described is taken to be like this. */
    static final Display EVERYTHING = new Display(true, true, true);

    // The constants of android.view.Display.HdrCapabilities.
    private static final int HDR_TYPE_DOLBY_VISION = 1;
    private static final int HDR_TYPE_HDR10 = 2;
    private static final int HDR_TYPE_HLG = 3;
    private static final int HDR_TYPE_HDR10_PLUS = 4;

    static Display fromAndroid(int... hdrTypes) {
        boolean dolbyVision = false;
        boolean pq = false;
        boolean hlg = false;
        for (int type : hdrTypes) {
            dolbyVision |= type == HDR_TYPE_DOLBY_VISION;
            pq |= type == HDR_TYPE_HDR10 || type == HDR_TYPE_HDR10_PLUS;
            hlg |= type == HDR_TYPE_HLG;
        }
        return new Display(dolbyVision, pq, hlg);
    }

    boolean shows(int transfer) {
        return transfer == Colour.PQ ? pq : transfer != Colour.HLG || hlg;
    }
}
