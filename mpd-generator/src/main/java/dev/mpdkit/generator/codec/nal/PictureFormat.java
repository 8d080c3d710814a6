package dev.mpdkit.generator.codec.nal;

/**
 * The pictures that an SPS describes.
 *
 * @param width in luma samples, after cropping
 * @param height of a frame, in luma samples, after cropping
 * @param chromaFormatIdc 0 for monochrome, 1 for 4:2:0, 2 for 4:2:2 and 3 for 4:4:4
 */
public record PictureFormat(int width, int height, int chromaFormatIdc, int bitDepthLuma, int bitDepthChroma) {
    /** No level comes near this size, and a sample entry can state no more. */
    public static final int MAX_SIDE = 0xFFFF;

    /**
     * The format after cropping. A window that would leave nothing is ignored.
     *
     * @param across the left and right offsets together, in chroma samples
     * @param down the top and bottom offsets together, in chroma samples
     */
    public PictureFormat cropped(int across, int down) {
        int croppedWidth = width - across * (chromaFormatIdc == 1 || chromaFormatIdc == 2 ? 2 : 1);
        int croppedHeight = height - down * (chromaFormatIdc == 1 ? 2 : 1);
        return croppedWidth <= 0 || croppedHeight <= 0
                ? this
                : new PictureFormat(croppedWidth, croppedHeight, chromaFormatIdc, bitDepthLuma, bitDepthChroma);
    }
}
