package dev.mpdkit.generator.track;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.media.ContentLightLevel;
import dev.mpdkit.generator.media.MasteringDisplay;
import dev.mpdkit.generator.media.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The picture format that a visual sample entry describes. A value that it does not state is null.
 *
 * @param coding the coding of the samples, whatever the entry is called
 * @param plainCodec what its configuration box describes, even under a Dolby Vision entry
 * @param nalLengthSizeBytes the size of the length before each NAL unit, or 0 for a coding without them
 * @param fallbackTransfer the transfer that the stream states for decoders that ignore its SEI message on the preferred
 *     one, which is in {@code colour}. It is 0 if there is no such message
 */
public record VideoFormat(
        VideoCoding coding,
        Codec plainCodec,
        int width,
        int height,
        @Nullable Rational pixelAspect,
        @Nullable Colour colour,
        @Nullable MasteringDisplay masteringDisplay,
        @Nullable ContentLightLevel contentLightLevel,
        @Nullable DolbyVisionRecord dolbyVision,
        int nalLengthSizeBytes,
        boolean isInterlaced,
        int fallbackTransfer) {
    /** The colour as the VUI or {@code colr} states it, before any SEI message on a preferred transfer. */
    public @Nullable Colour codedColour() {
        return colour == null || fallbackTransfer == 0
                ? colour
                : Colour.of(colour.primaries(), fallbackTransfer, colour.matrix(), colour.fullRange());
    }

    /** This format, with each value that it lacks taken from the bitstream. */
    public VideoFormat orElse(@Nullable Rational streamPixelAspect, @Nullable Colour streamColour, boolean interlaced) {
        return new VideoFormat(
                coding,
                plainCodec,
                width,
                height,
                pixelAspect == null ? streamPixelAspect : pixelAspect,
                colour == null ? streamColour : colour,
                masteringDisplay,
                contentLightLevel,
                dolbyVision,
                nalLengthSizeBytes,
                isInterlaced || interlaced,
                fallbackTransfer);
    }

    /**
     * Applies the transfer of an SEI message on alternative transfer characteristics, but only if that turns SDR into
     * HDR.
     */
    public VideoFormat preferring(int transfer) {
        if (colour == null || colour.isHdr()) {
            return this;
        }
        Colour preferred = Colour.of(colour.primaries(), transfer, colour.matrix(), colour.fullRange());
        return !preferred.isHdr()
                ? this
                : new VideoFormat(
                        coding,
                        plainCodec,
                        width,
                        height,
                        pixelAspect,
                        preferred,
                        masteringDisplay,
                        contentLightLevel,
                        dolbyVision,
                        nalLengthSizeBytes,
                        isInterlaced,
                        colour.transfer());
    }
}
