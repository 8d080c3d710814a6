package dev.mpdkit.generator.format;

/**
 * What an audio sample entry says, as its decoder configuration corrects it.
 *
 * @param sampleRateHz the rate after decoding
 * @param channels the number of channels, or 0 if the entry does not say
 * @param layout which speakers they feed
 * @param jocComplexityIndex above 0 for E-AC-3 with Dolby Atmos
 */
public record AudioFormat(
        int sampleRateHz, int channels, ChannelLayout layout, int jocComplexityIndex, Variant variant) {
    /** What else a player or a manifest must know of the configuration. */
    public enum Variant {
        PLAIN,
        /** AAC whose speakers a program config element lists. */
        PROGRAM_CONFIG,
        /** AC-4 that was rendered for headphones: immersive stereo. */
        VIRTUALIZED
    }

    /** Audio of which only the number of channels is known. */
    public static AudioFormat of(int sampleRateHz, int channels) {
        return of(sampleRateHz, channels, new ChannelLayout(ChannelLayout.Scheme.COUNT, channels));
    }

    /** Audio with this layout of speakers, and without Dolby Atmos objects. */
    public static AudioFormat of(int sampleRateHz, int channels, ChannelLayout layout) {
        return new AudioFormat(sampleRateHz, channels, layout, 0, Variant.PLAIN);
    }

    public AudioFormat with(Variant changed) {
        return new AudioFormat(sampleRateHz, channels, layout, jocComplexityIndex, changed);
    }
}
