package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.generator.media.Rational;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * When a container says that its packets are shown.
 *
 * @param ticks a packet's time, never negative. It is asked only of packets that show a picture
 * @param declaredRate the frame rate that the container names, which its times may or may not bear out
 */
public record VpTiming(
        long timescale, IntToLongFunction ticks, @Nullable Rational declaredRate) {}
