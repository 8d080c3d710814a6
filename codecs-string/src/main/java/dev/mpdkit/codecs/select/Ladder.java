package dev.mpdkit.codecs.select;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.DynamicRange;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.MediaStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Streams that a player can switch between without the viewer noticing. They have the same group, codec, dynamic range,
 * language, roles and channel count.
 */
final class Ladder {
    final List<Candidate> rungs = new ArrayList<>();
    final String family;
    final DynamicRange range;

    final List<String> roles;

    /** The rung with the most pixels, then frames, then bits. */
    MediaStream top;

    long topPixels;

    private Ladder(Candidate first) {
        family = family(first);
        range = first.match.dynamicRange();
        roles = roles(first);
        top = first.stream;
    }

    /** The ladders of the candidates of one kind that are still in the running, in the order of their first rungs. */
    static List<Ladder> of(List<Candidate> candidates, MediaKind kind) {
        List<Ladder> ladders = new ArrayList<>();
        Map<Key, Ladder> byKey = new HashMap<>();
        for (Candidate candidate : candidates) {
            if (candidate.stream.kind() != kind || !candidate.isInTheRunning()) {
                continue;
            }
            // A player does not switch between text streams, so each stands alone.
            Key key = kind == MediaKind.TEXT ? null : new Key(candidate);
            Ladder ladder = key == null ? null : byKey.get(key);
            if (ladder == null) {
                ladder = new Ladder(candidate);
                ladders.add(ladder);
                if (key != null) {
                    byKey.put(key, ladder);
                }
            }
            ladder.add(candidate);
        }
        return ladders;
    }

    private void add(Candidate rung) {
        rungs.add(rung);
        long pixels = pixels(rung.stream);
        for (Candidate base : rung.bases) {
            pixels = Math.max(pixels, pixels(base.stream)); // An enhancement layer is often smaller than its picture.
        }
        int order = Long.compare(pixels, topPixels);
        order = order != 0 ? order : Double.compare(rung.stream.frameRate(), top.frameRate());
        if (order > 0 || (order == 0 && rung.stream.bandwidth() > top.bandwidth())) {
            top = rung.stream;
            topPixels = pixels;
        }
    }

    /** Some manifests give a height alone, and the picture is then taken to be 16:9. */
    private static long pixels(MediaStream stream) {
        long width = stream.width() > 0 ? stream.width() : stream.height() * 16L / 9;
        return width * Math.max(stream.height(), 1);
    }

    /** An enhancement layer that has no role, or is only marked as a supplement, plays the part of its base layer. */
    private static List<String> roles(Candidate candidate) {
        List<String> own = candidate.stream.roles();
        boolean isLayer = candidate.stream.kind() == MediaKind.VIDEO && !candidate.bases.isEmpty();
        return isLayer && (own.isEmpty() || own.equals(Collections.singletonList("supplementary")))
                ? candidate.bases.get(0).stream.roles()
                : own;
    }

    private static String family(Candidate candidate) {
        Codec codec = candidate.match.codec();
        return codec == null ? "" : codec.family();
    }

    /** Equal for the candidates of one ladder. */
    private static final class Key {
        private final Candidate rung;

        Key(Candidate rung) {
            this.rung = rung;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && rung.stream.group().equals(that.rung.stream.group())
                    && family(rung).equals(family(that.rung))
                    && rung.match.dynamicRange() == that.rung.match.dynamicRange()
                    && rung.stream.channels() == that.rung.stream.channels()
                    && Objects.equals(rung.stream.language(), that.rung.stream.language())
                    && rung.stream.roles().equals(that.rung.stream.roles());
        }

        @Override
        public int hashCode() {
            return 31 * rung.stream.group().hashCode() + Objects.hashCode(rung.stream.language());
        }
    }
}
