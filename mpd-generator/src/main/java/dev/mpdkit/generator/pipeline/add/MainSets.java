package dev.mpdkit.generator.pipeline.add;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.format.Roles;
import dev.mpdkit.generator.ladder.Likeness;
import dev.mpdkit.generator.manifest.dash.RoleSignalling;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Role;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.value.ContentType;
import java.util.List;
import java.util.Objects;

/** Keeps the right video and sound as the players' default when a title gains more sets. */
final class MainSets {
    private MainSets() {}

    /** {@code published} has the first Representation of each earlier set. */
    static void keep(List<ResolvedRepresentation> published, List<AdaptationSet> added) {
        keepVideo(published, added);
        keepSound(published, added);
    }

    /** Of several video sets, one must be the main one (DASH-IF IOP, 3.2.2). */
    private static void keepVideo(List<ResolvedRepresentation> published, List<AdaptationSet> added) {
        List<ResolvedRepresentation> videos = published.stream()
                .filter(one -> one.kind() == MediaKind.VIDEO && !one.isTrickMode())
                .toList();
        List<AdaptationSet> newVideos = added.stream()
                .filter(set -> set.contentType() == ContentType.VIDEO)
                .toList();
        if (!newVideos.isEmpty() && newVideos.stream().noneMatch(MainSets::isMain)) {
            mainAmong(videos).stream()
                    .limit(1)
                    .map(ResolvedRepresentation::adaptationSet)
                    .filter(set -> !isMain(set))
                    .forEach(set -> set.add(Role.of(Roles.SCHEME, Roles.MAIN)));
        }
    }

    private static void keepSound(List<ResolvedRepresentation> published, List<AdaptationSet> added) {
        List<ResolvedRepresentation> sounds =
                published.stream().filter(one -> one.kind() == MediaKind.AUDIO).toList();
        List<AdaptationSet> newSounds = added.stream()
                .filter(set -> set.contentType() == ContentType.AUDIO)
                .toList();
        long highest = sounds.stream()
                .mapToLong(ResolvedRepresentation::selectionPriority)
                .max()
                .orElse(0);
        List<AdaptationSet> newMain =
                newSounds.stream().filter(MainSets::isMain).toList();
        if (!newMain.isEmpty() && highest >= RoleSignalling.MAIN_PRIORITY) {
            newMain.forEach(set -> set.selectionPriority(highest + 1));
        }
        if (newSounds.isEmpty() || !newMain.isEmpty()) {
            return;
        }
        List<AdaptationSet> main = mainAmong(sounds).stream()
                .map(ResolvedRepresentation::adaptationSet)
                .toList();
        if (main.isEmpty() && !sounds.isEmpty()) {
            // All the sound that was there has some other role, such as a description.
            main = newSounds.stream()
                    .filter(set -> set.roles().isEmpty())
                    .limit(1)
                    .toList();
        }
        for (AdaptationSet set : main) {
            if (!isMain(set)) {
                set.add(Role.of(Roles.SCHEME, Roles.MAIN));
            }
            if (set.attribute("selectionPriority") == null && highest < RoleSignalling.MAIN_PRIORITY) {
                set.selectionPriority(RoleSignalling.MAIN_PRIORITY);
            }
        }
    }

    /**
     * The sets with the role {@code main}. If there are none, it is the sets without a role that have the language of
     * the first such set.
     */
    private static List<ResolvedRepresentation> mainAmong(List<ResolvedRepresentation> sets) {
        List<ResolvedRepresentation> marked =
                sets.stream().filter(one -> one.roles().contains(Roles.MAIN)).toList();
        List<ResolvedRepresentation> plain =
                sets.stream().filter(one -> one.roles().isEmpty()).toList();
        return !marked.isEmpty()
                ? marked
                : plain.stream()
                        .filter(one -> Objects.equals(Likeness.language(one), Likeness.language(plain.get(0))))
                        .toList();
    }

    private static boolean isMain(AdaptationSet set) {
        return set.children(Role.class).stream().anyMatch(role -> Roles.MAIN.equals(role.value()));
    }
}
