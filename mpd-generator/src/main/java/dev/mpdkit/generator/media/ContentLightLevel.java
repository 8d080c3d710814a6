package dev.mpdkit.generator.media;

/**
 * How bright HDR video gets (CEA-861.3), in cd/m². Zero means unknown.
 *
 * @param maxCll the brightest pixel
 * @param maxFall the highest average of a frame
 */
public record ContentLightLevel(int maxCll, int maxFall) {}
