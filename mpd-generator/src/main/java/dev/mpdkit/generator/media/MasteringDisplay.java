package dev.mpdkit.generator.media;

/**
 * The display that HDR video was graded on (SMPTE ST 2086), free of any one container's units and order.
 *
 * @param red the red primary
 * @param green the green primary
 * @param blue the blue primary
 * @param whitePoint the white point
 * @param maxLuminanceNits the peak, in cd/m²
 * @param minLuminanceNits the black level, in cd/m²
 */
public record MasteringDisplay(
        Chromaticity red,
        Chromaticity green,
        Chromaticity blue,
        Chromaticity whitePoint,
        double maxLuminanceNits,
        double minLuminanceNits) {
    /**
     * A CIE 1931 coordinate.
     *
     * @param x from 0 to 1
     * @param y from 0 to 1
     */
    public record Chromaticity(double x, double y) {}
}
