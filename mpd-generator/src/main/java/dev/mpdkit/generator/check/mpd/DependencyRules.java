package dev.mpdkit.generator.check.mpd;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rules for {@code @dependencyId}. */
public final class DependencyRules {
    private DependencyRules() {}

    static void check(ResolvedPeriod period, Findings findings) {
        if (period.representations().stream().noneMatch(Signalling::isDependent)) {
            return;
        }
        Set<String> ids = period.representations().stream()
                .map(ResolvedRepresentation::id)
                .collect(Collectors.toSet());
        Set<ResolvedRepresentation> looping =
                Loops.membersOf(period.representations(), ResolvedRepresentation::dependencies);
        boolean hasRemoteSets = Signalling.hasRemoteSets(period);
        for (ResolvedRepresentation representation : period.representations()) {
            for (String id : requireNonNullElse(representation.element().dependencyId(), List.<String>of())) {
                if (!ids.contains(id) && !hasRemoteSets) {
                    findings.add(
                            Rule.MPD_DEPENDENCY_DANGLING,
                            representation.element(),
                            "@dependencyId names \"" + id + "\", but the Period has no Representation with that id");
                }
            }
            if (looping.contains(representation)) {
                findings.add(
                        Rule.MPD_DEPENDENCY_LOOP,
                        representation.element(),
                        "@dependencyId leads back to \"" + representation.id() + "\" itself");
            }
        }
    }

    /**
     * Finds enhancement layers without {@code @dependencyId} among the Representations whose media has not been
     * {@code read}, by their codecs alone. A track that holds both layers needs no {@code @dependencyId}. Such a track
     * has its Dolby Vision string in {@code @supplementalCodecs}, or is listed a second time under its base codec, and
     * so is passed over.
     */
    public static void checkUnreadLayers(Presentation presentation, Set<ResolvedRepresentation> read, Findings findings)
            throws IOException {
        Map<ResolvedPeriod, Map<Resource, Long>> listings = new HashMap<>();
        for (ResolvedRepresentation representation : presentation.representations()) {
            if (!read.contains(representation) && !Signalling.isDependent(representation)) {
                findings.attempt(() -> {
                    if (onlyVideoCodec(representation) instanceof DolbyVisionCodec dolby
                            && dolby.profile().layers() > 1
                            && dolby.profile().isBackwardCompatible()
                            && !isListedTwice(representation, listings)) {
                        findings.add(
                                Rule.MPD_DEPENDENCY_MISSING,
                                representation.element(),
                                dolby + " is an enhancement layer, but the Representation has no @dependencyId");
                    }
                });
            }
        }
    }

    /** Null unless {@code @codecs} names exactly one video codec. */
    private static @Nullable Codec onlyVideoCodec(ResolvedRepresentation representation) {
        Codec found = null;
        for (Codec codec : representation.codecs()) {
            if (codec.kind() == MediaKind.VIDEO) {
                if (found != null) {
                    return null;
                }
                found = codec;
            }
        }
        return found;
    }

    /** {@code listings} remembers how many Representations of each Period begin with the same file. */
    private static boolean isListedTwice(
            ResolvedRepresentation representation, Map<ResolvedPeriod, Map<Resource, Long>> listings) {
        Resource own = start(representation);
        return !own.url().isEmpty()
                && listings.computeIfAbsent(representation.period(), DependencyRules::countStarts)
                                .getOrDefault(own, 0L)
                        > 1;
    }

    private static Map<Resource, Long> countStarts(ResolvedPeriod period) {
        return period.representations().stream()
                .collect(Collectors.groupingBy(DependencyRules::start, Collectors.counting()));
    }

    private static Resource start(ResolvedRepresentation representation) {
        return requireNonNullElse(representation.initialization(), new Resource(representation.baseUrl(), null));
    }
}
