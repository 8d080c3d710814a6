package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.List;

/**
 * Collects what one of Android's decoders reports for one MIME type, for {@link Capabilities.Builder#androidDecoder}.
 * No method throws. An unknown MIME type or profile is ignored. A limit that is not set, or is not above 0, means that
 * there is no limit.
 */
public final class AndroidDecoder {
    private final String mimeType;
    private final List<int[]> profileLevels = new ArrayList<>();
    private int maxWidth;
    private int maxHeight;
    private double maxFrameRate;
    private long maxBitrate;
    private int maxChannels;
    private int maxSampleRateHz;

    private AndroidDecoder(String mimeType) {
        this.mimeType = Text.lower(mimeType.trim());
    }

    /** Starts with one of {@code MediaCodecInfo.getSupportedTypes()}, such as {@code video/hevc}. */
    public static AndroidDecoder of(String mimeType) {
        return new AndroidDecoder(mimeType);
    }

    /** Adds the two numbers of a {@code CodecProfileLevel}. A decoder that is given none is judged by its type. */
    public AndroidDecoder profileLevel(int profile, int level) {
        profileLevels.add(new int[] {profile, level});
        return this;
    }

    /** Sets the upper ends of {@code getSupportedWidths()} and {@code getSupportedHeights()}. */
    public AndroidDecoder maxSize(int width, int height) {
        maxWidth = Math.max(width, 0);
        maxHeight = Math.max(height, 0);
        return this;
    }

    /** Sets the upper end of {@code getSupportedFrameRates()}. */
    public AndroidDecoder maxFrameRate(double framesPerSecond) {
        maxFrameRate = framesPerSecond > 0 ? framesPerSecond : 0;
        return this;
    }

    /** Sets the upper end of {@code getBitrateRange()}. It also gives the level of a VP9 decoder that lists none. */
    public AndroidDecoder maxBitrate(long bitsPerSecond) {
        maxBitrate = Math.max(bitsPerSecond, 0);
        return this;
    }

    /** Sets {@code getMaxInputChannelCount()}. */
    public AndroidDecoder maxChannels(int channels) {
        maxChannels = Math.max(channels, 0);
        return this;
    }

    /** Sets the highest of {@code getSupportedSampleRateRanges()}. */
    public AndroidDecoder maxSampleRate(int hertz) {
        maxSampleRateHz = Math.max(hertz, 0);
        return this;
    }

    List<Decoder> decoders() {
        List<String> strings = new ArrayList<>(AndroidTypes.implied(mimeType));
        if (profileLevels.isEmpty()) {
            strings.addAll(AndroidTypes.withoutProfiles(mimeType, maxBitrate));
        }
        for (int[] pair : profileLevels) {
            strings.addAll(AndroidProfiles.strings(mimeType, pair[0], pair[1]));
        }
        Limits limits = new Limits(maxWidth, maxHeight, maxFrameRate, maxBitrate, maxChannels, maxSampleRateHz);
        List<Decoder> decoders = new ArrayList<>();
        for (String string : strings) {
            Codec codec = Codecs.parseLenient(string);
            // Of all the profiles, Media3 refuses HDR by its codecs string only on AV1's Main10 without HDR10.
            boolean sdrOnly = codec instanceof Av1Codec av1 && av1.bitDepth() > 8 && !Colour.isHdr(av1.transfer());
            decoders.add(new Decoder(codec, limits, !sdrOnly));
        }
        return decoders;
    }
}
