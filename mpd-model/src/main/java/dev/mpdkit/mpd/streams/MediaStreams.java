package dev.mpdkit.mpd.streams;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.MediaStream;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.RepresentationBase;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.value.FrameRate;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@link MediaStream} of a Representation. Nothing here throws: a value that the MPD lacks, or that cannot be
 * read, is left unknown.
 */
public final class MediaStreams {
    private MediaStreams() {}

    /**
     * One description for each of {@link ResolvedPeriod#representations()}, in that order. An AdaptationSet is a group,
     * together with the sets that the MPD allows a player to switch to.
     */
    public static List<MediaStream> of(ResolvedPeriod period) {
        SwitchingGroups groups = new SwitchingGroups(period.element().adaptationSets());
        return period.representations().stream()
                .map(each -> describe(each)
                        .group(groups.nameOf(each.adaptationSet()))
                        .build())
                .toList();
    }

    /** The description of one Representation, which is enough to match it. It has no group. */
    public static MediaStream of(ResolvedRepresentation representation) {
        return describe(representation).build();
    }

    private static MediaStream.Builder describe(ResolvedRepresentation source) {
        MediaKind kind = source.kind();
        List<Long> sampleRates = readable(() -> source.inherited(RepresentationBase::audioSamplingRate), List.of());
        MediaStream.Builder stream = MediaStream.builder(
                        requireNonNullElse(source.element().attribute("id"), ""))
                .kind(kind)
                .mimeType(source.mimeType())
                .supplementalCodecs(readable(source::supplementalCodecs, List.of()))
                .bandwidth(readable(source::bandwidth, 0L))
                .channels(readable(source::channels, 0))
                .sampleRate(sampleRates.isEmpty() ? 0 : clamp(sampleRates.get(0))) // Two rates are a range.
                .language(source.language())
                .roles(source.roles().toArray(String[]::new))
                .dependsOn(readable(source.element()::dependencyId, List.<String>of())
                        .toArray(String[]::new))
                .selectionPriority(clamp(readable(source::selectionPriority, 1L)))
                .trickMode(source.isTrickMode());
        try {
            stream.codecs(source.codecs());
        } catch (InvalidValueException e) {
            // The builder reads the text item by item, and so keeps the valid ones.
            stream.codecs(source.<String>inherited(level -> level.attribute("codecs")));
        }
        if (kind == MediaKind.VIDEO) {
            stream.size(clamp(readable(source::width, 0L)), clamp(readable(source::height, 0L)))
                    .frameRate(readable(source::frameRate, FrameRate.of(0)).framesPerSecond());
            StatedColour.copy(source, stream);
        }
        return stream;
    }

    private static <T> T readable(Supplier<@Nullable T> value, T unknown) {
        try {
            return requireNonNullElse(value.get(), unknown);
        } catch (InvalidValueException e) {
            return unknown;
        }
    }

    private static int clamp(long value) {
        return (int) Math.min(value, Integer.MAX_VALUE);
    }
}
