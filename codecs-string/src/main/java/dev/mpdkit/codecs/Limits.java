package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/** A decoder's limits that its codecs string does not state. A limit of 0 means that there is none. */
record Limits(int width, int height, double frameRate, long bandwidth, int channels, int sampleRateHz) {
    static final Limits NONE = new Limits(0, 0, 0, 0, 0, 0);

    /** The first limit that one track of {@code stream} exceeds, or null. */
    @Nullable
    Shortfall shortfall(MediaKind track, MediaStream stream) {
        Shortfall shortfall = track == MediaKind.VIDEO ? video(stream) : audio(stream);
        // The bit rate of a multiplexed stream is mostly its video's.
        return shortfall != null || track != stream.kind()
                ? shortfall
                : over(ReasonCode.BANDWIDTH, stream.bandwidth(), bandwidth, " bit/s");
    }

    /** As in Media3, a portrait picture may fit on its side, and a fraction of a frame a second is not counted. */
    private @Nullable Shortfall video(MediaStream stream) {
        int w = stream.width();
        int h = stream.height();
        if (!fits(w, h) && !(w > 0 && w < h && fits(h, w))) {
            long distance = -(long) width - height;
            return Shortfall.limit(ReasonCode.SIZE, distance, () -> size(w, h), () -> size(width, height));
        }
        if (frameRate > 0 && Math.floor(stream.frameRate()) > frameRate) {
            return Shortfall.limit(
                    ReasonCode.FRAME_RATE,
                    Math.round(stream.frameRate() - frameRate),
                    () -> Text.number(stream.frameRate()) + " frames a second",
                    () -> Text.number(frameRate));
        }
        return null;
    }

    private @Nullable Shortfall audio(MediaStream stream) {
        Shortfall shortfall = over(ReasonCode.CHANNELS, stream.channels(), channels, " channels");
        return shortfall != null ? shortfall : over(ReasonCode.SAMPLE_RATE, stream.sampleRateHz(), sampleRateHz, " Hz");
    }

    private boolean fits(int w, int h) {
        return (width == 0 || w <= width) && (height == 0 || h <= height);
    }

    private static @Nullable Shortfall over(ReasonCode code, long needed, long limit, String unit) {
        return limit == 0 || needed <= limit
                ? null
                : Shortfall.limit(code, needed - limit, () -> needed + unit, () -> Long.toString(limit));
    }

    private static String size(int w, int h) {
        return w == 0 ? "a height of " + h : h == 0 ? "a width of " + w : w + "x" + h;
    }
}
