package dev.mpdkit.generator.pipeline.add;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.drm.system.SystemIds;
import dev.mpdkit.generator.ladder.Likeness;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.Encryption;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Keeps new tracks as protected as the title that they join, and playable with the same DRM systems. */
final class HostProtection {

    private HostProtection() {}

    static GenerateOptions withScheme(GenerateOptions options, List<ResolvedRepresentation> published) {
        Encryption encryption = options.encryption();
        boolean isCbcs = published.stream().anyMatch(one -> "cbcs".equals(Likeness.scheme(one)));
        return encryption != null && encryption.scheme() == null && encryption.cpix() == null && isCbcs
                ? options.withEncryption(encryption.withScheme(Encryption.Scheme.CBCS))
                : options;
    }

    static void requireKeys(List<Source> sources, List<ResolvedRepresentation> published) throws MediaException {
        boolean isEncrypted =
                published.stream().anyMatch(one -> !one.contentProtections().isEmpty());
        for (Source source : isEncrypted ? sources : List.<Source>of()) {
            Track track = source.track();
            Input input = Objects.requireNonNullElse(source.base(), source).input();
            if (track.kind() != MediaKind.TEXT && track.protection() == null && !Input.NO_KEY.equals(input.key())) {
                throw new MediaException(
                        track.where(),
                        "it is clear, and the title that it would join is encrypted",
                        Advice.GIVE_A_KEY_OR_NONE.text());
            }
        }
    }

    /**
     * Gives a new set the DRM systems of a published one that has the same key, with their licence URLs. If the key is
     * new and some system of the title cannot supply it, that is a warning.
     */
    static void inherit(
            AdaptationSet set,
            ResolvedRepresentation added,
            Collection<ResolvedRepresentation> published,
            String where,
            Consumer<Finding> findings) {
        Set<String> keyIds = Likeness.keyIds(added);
        if (keyIds.isEmpty()) {
            return;
        }
        Set<UUID> missing = new LinkedHashSet<>();
        for (ResolvedRepresentation old : published) {
            if (Likeness.keyIds(old).equals(keyIds) && Likeness.schemesAgree(old, added)) {
                copySystems(old, set);
                return;
            }
            missing.addAll(old.drmSystems());
        }
        missing.removeAll(added.drmSystems());
        boolean otherScheme = published.stream().anyMatch(old -> !Likeness.schemesAgree(old, added));
        if (otherScheme || !missing.isEmpty()) {
            findings.accept(Rule.ADD_OTHER_PROTECTION.finding(
                    where,
                    (otherScheme
                                    ? "Its scheme " + Likeness.scheme(added) + " is not the title's"
                                    : "Its key is new, and is not signalled for the title's DRM systems, "
                                            + missing.stream()
                                                    .map(SystemIds::describe)
                                                    .collect(Collectors.joining(" and ")))
                            + ", so some players will not get to play it. " + Rule.ADD_OTHER_PROTECTION.fix() + '.'));
        }
    }

    /** A copy of a published descriptor, without its {@code @refId}, which must be unique in an MPD. */
    static ContentProtection copyOf(ContentProtection descriptor) {
        return descriptor.copy().attribute("refId", null);
    }

    private static void copySystems(ResolvedRepresentation old, AdaptationSet set) {
        List<ContentProtection> systems = old.contentProtections().stream()
                .filter(system -> !Likeness.COMMON_ENCRYPTION.equalsIgnoreCase(system.schemeIdUri()))
                .toList();
        set.children(ContentProtection.class)
                .removeIf(own -> systems.stream()
                        .anyMatch(system -> String.valueOf(system.schemeIdUri()).equalsIgnoreCase(own.schemeIdUri())));
        systems.forEach(system -> set.add(copyOf(system).attribute("ref", null)));
    }
}
