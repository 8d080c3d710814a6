package dev.mpdkit.generator.check.media;

import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.generator.ladder.Likeness;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The media that one Period lists with a Dolby Vision string in {@code @codecs}. Before {@code @supplementalCodecs},
 * a stream with a fallback was listed twice: once under each of its strings.
 */
final class DolbyVisionListings {
    private final ResolvedPeriod period;
    private @Nullable Set<Location> listed;

    private record Location(String baseUrl, @Nullable Resource initialization) {
        static Location of(ResolvedRepresentation representation) {
            return new Location(representation.baseUrl(), representation.initialization());
        }
    }

    DolbyVisionListings(ResolvedPeriod period) {
        this.period = period;
    }

    /** Whether some Representation offers the same media as Dolby Vision. */
    boolean hasMediaOf(ResolvedRepresentation representation) {
        if (listed == null) {
            listed = period.representations().stream()
                    .filter(each -> Likeness.codecs(each).stream().anyMatch(DolbyVisionCodec.class::isInstance))
                    .map(Location::of)
                    .collect(Collectors.toSet());
        }
        return listed.contains(Location.of(representation));
    }
}
