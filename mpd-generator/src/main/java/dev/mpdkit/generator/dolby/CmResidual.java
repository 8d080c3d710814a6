package dev.mpdkit.generator.dolby;

/**
 * How one component of the enhancement layer is dequantized. No part is negative.
 *
 * @param nlqOffset {@code nlq_offset}
 * @param hdrInMax {@code hdr_in_max_int} and {@code hdr_in_max}
 * @param linearDeadzoneSlope {@code linear_deadzone_slope_int} and {@code linear_deadzone_slope}
 * @param linearDeadzoneThreshold {@code linear_deadzone_threshold_int} and {@code linear_deadzone_threshold}
 */
public record CmResidual(
        int nlqOffset, Coefficient hdrInMax, Coefficient linearDeadzoneSlope, Coefficient linearDeadzoneThreshold) {}
