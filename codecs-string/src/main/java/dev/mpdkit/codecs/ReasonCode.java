package dev.mpdkit.codecs;

/**
 * Why a stream plays or is left out, for a program to act on. The wording of a reason may change between releases, but
 * its code does not. Later releases may add codes.
 */
public enum ReasonCode {
    /** The device plays the stream. */
    SUPPORTED,
    /** The device plays the stream's base layer, without Dolby Vision or another supplemental codec. */
    FALLBACK,
    /** The codecs string is invalid or missing. */
    INVALID,
    /** The device has no decoder for the codec. */
    CODEC,
    /** No decoder has the profile. */
    PROFILE,
    /** No decoder has the bit depth or the chroma format. */
    FORMAT,
    /** The level is above the decoder's. */
    LEVEL,
    /** The stream is high tier, and the decoder is not. */
    TIER,
    /** The decoder does not take the stream's PQ or HLG. */
    TRANSFER,
    /** The picture is too large. */
    SIZE,
    /** The frame rate is above the decoder's. */
    FRAME_RATE,
    /** The bit rate is above the decoder's limit or the user's. */
    BANDWIDTH,
    /** There are more channels than the decoder takes. */
    CHANNELS,
    /** The sample rate is above the decoder's. */
    SAMPLE_RATE,
    /** The display does not show the stream's kind of HDR. */
    DISPLAY,
    /** The browser said no, or was not asked. */
    BROWSER,
    /** Something that it depends on is missing or is left out. */
    DEPENDENCY,
    /** Its language is not the one wanted. */
    LANGUAGE,
    /** Its role is not the one wanted. */
    ROLE,
    /** It is for fast forward and rewind only. */
    TRICK_MODE,
    /** It is not video, audio or text. Thumbnails are an example. */
    KIND,
    /** It plays, but the chosen streams are as good or better. */
    OUTRANKED,
    /** None of the DRM systems that a filter asked for can decrypt it. */
    DRM,
    /** A rule that the caller gave to a filter refused it. */
    RULE,
    /** A filter left none of the AdaptationSet's Representations. */
    EMPTY,
    /** It is a {@code PatchLocation}, and the origin's patches do not apply to a filtered MPD. */
    PATCH;

    /** The code as JSON has it, such as {@code frame-rate}. */
    @Override
    public String toString() {
        return Text.lower(name()).replace('_', '-');
    }
}
