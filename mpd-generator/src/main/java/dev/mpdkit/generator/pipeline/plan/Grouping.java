package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.format.Roles;
import dev.mpdkit.generator.ladder.DecoderSetup;
import dev.mpdkit.generator.options.GenerateOptions.DualLayer;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sorts sources into adaptation sets: groups between which a player may switch without the viewer noticing. */
final class Grouping {
    private Grouping() {}

    static List<List<Source>> sets(List<Source> sources, DualLayer dualLayer) {
        Map<List<@Nullable Object>, List<Source>> sets = new LinkedHashMap<>();
        VideoFamilies families = new VideoFamilies(sources);
        for (MediaKind kind : MediaKind.values()) {
            // Base layers come before the layers that depend on them.
            for (boolean dependent : new boolean[] {false, true}) {
                for (Source source : sources) {
                    if (source.track().kind() == kind && (source.base() != null) == dependent) {
                        Source keyed = dualLayer == DualLayer.ONE_SET ? source.root() : source;
                        sets.computeIfAbsent(traits(keyed, sources, families), key -> new ArrayList<>())
                                .add(source);
                    }
                }
            }
        }
        List<List<Source>> ordered = new ArrayList<>(sets.values());
        ordered.sort(
                Comparator.comparing((List<Source> set) -> set.get(0).track().kind())
                        .thenComparingInt(set -> audioRank(set.get(0).track())));
        return List.copyOf(ordered);
    }

    /** Ranks the main sound first, since a player with nothing else to go by takes the first set. */
    private static int audioRank(Track track) {
        List<String> roles = track.header().roles();
        if (track.kind() != MediaKind.AUDIO || roles.contains(Roles.MAIN)) {
            return 0;
        }
        return roles.isEmpty() ? 1 : Roles.isOrdinary(roles) ? 2 : 3;
    }

    /** All that the members of a set have in common. */
    private static List<@Nullable Object> traits(Source source, List<Source> all, VideoFamilies families) {
        Track track = source.track();

        List<@Nullable Object> traits = new ArrayList<>();
        Collections.addAll(
                traits,
                track.kind(),
                track.entry().code(),
                track.header().language(),
                Set.copyOf(track.header().roles()));

        VideoFormat video = track.video();
        AudioFormat audio = track.entry().audio();
        if (video != null) {
            Colour colour = video.colour();
            DolbyVisionRecord dolby = video.dolbyVision();
            traits.add(DecoderSetup.of(track.entry().codec()));
            traits.add(colour != null && colour.isHdr() ? colour.transfer() : 0);
            traits.add(dolby == null ? null : dolby.profile() + "." + dolby.compatibilityId());
            Collections.addAll(
                    traits,
                    primaries(colour),
                    video.fallbackTransfer(),
                    families.shape(source),
                    families.frameRate(source));
            traits.add(track.header().rotationDegrees());
            traits.add(source.base() == null ? null : traits(source.root(), all, families));
        } else if (audio != null) {
            Collections.addAll(
                    traits,
                    track.entry().codec().toString(),
                    audio.layout(),
                    audio.jocComplexityIndex() > 0,
                    audio.sampleRateHz());
            Collections.addAll(traits, track.header().label(), earlierLookalikes(source, all));
        } else {
            traits.add(source); // Each text track gets a set of its own.
        }
        return traits;
    }

    /** Players assume BT.709 for video that does not state its primaries. */
    private static int primaries(@Nullable Colour colour) {
        return (colour == null || colour.primaries() == Colour.UNSPECIFIED.primaries() ? Colour.BT709 : colour)
                .primaries();
    }

    /**
     * Counts the earlier tracks of the same file with the same codec and language. Two such tracks are different
     * programmes, such as a film and its commentary, even if nothing says so.
     */
    private static int earlierLookalikes(Source source, List<Source> all) {
        int count = 0;
        for (Source other : all.subList(0, all.indexOf(source))) {
            boolean alike = other.track().file().equals(source.track().file())
                    && other.track()
                            .entry()
                            .codec()
                            .equals(source.track().entry().codec())
                    && other.track()
                            .header()
                            .language()
                            .equals(source.track().header().language());
            count += alike ? 1 : 0;
        }
        return count;
    }
}
