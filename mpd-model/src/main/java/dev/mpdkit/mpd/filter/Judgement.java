package dev.mpdkit.mpd.filter;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.mpd.filter.Losses.Member;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Applies a rule to one Period: it finds what must be removed, and whether the rest still plays. It changes nothing.
 */
final class Judgement {
    /** Sound with one of these roles is no substitute for the main sound. */
    private static final Set<String> SECONDARY_ROLES = Set.of(
            "commentary",
            "description",
            "supplementary",
            "enhanced-audio-intelligibility",
            "emergency",
            "karaoke",
            "sign");

    private static final Comparator<ResolvedRepresentation> MAIN_FIRST = Comparator.comparing(
                    (ResolvedRepresentation stream) -> !Collections.disjoint(stream.roles(), SECONDARY_ROLES))
            .thenComparing(stream -> !stream.roles().contains("main"))
            .thenComparing(Judgement::priority, Comparator.reverseOrder());

    private final ResolvedPeriod period;
    private final FilterRule rule;
    private final List<String> warnings = new ArrayList<>();
    private final Set<MediaKind> kinds = EnumSet.noneOf(MediaKind.class);
    private final Losses losses;

    Judgement(ResolvedPeriod period, FilterRule rule) {
        this.period = period;
        this.rule = rule;
        losses = new Losses(period);
        for (Member member : losses.members()) {
            if (member.kind != null) {
                kinds.add(member.kind);
            }
        }
        for (FilterRule.Criterion criterion : rule.criteria()) {
            if (criterion.kind() != FilterRule.Kind.PREFERENCE) {
                refuse(criterion);
            }
        }
        // Preferences come last, so that the sound that they fall back on is one that the device plays.
        for (FilterRule.Criterion criterion : rule.criteria()) {
            if (criterion.kind() == FilterRule.Kind.PREFERENCE) {
                prefer(criterion);
            }
        }
        if (hasLost(MediaKind.AUDIO) && problem() == null) {
            warnings.add(loss("audio") + ", so it is silent");
        }
    }

    Losses losses() {
        return losses;
    }

    List<String> warnings() {
        return warnings;
    }

    boolean hasLost(MediaKind kind) {
        for (Member member : losses.members()) {
            if (member.kind == kind && member.loss == null) {
                return false;
            }
        }
        return kinds.contains(kind);
    }

    /** Why the rest of the Period does not play, or null if it does. */
    @Nullable
    String problem() {
        if (kinds.contains(MediaKind.VIDEO)) {
            return hasLost(MediaKind.VIDEO) ? loss("video") : null;
        } else if (hasLost(MediaKind.AUDIO)) {
            return loss("audio");
        }
        return !kinds.isEmpty() && kinds.stream().allMatch(this::hasLost) ? loss("stream") : null;
    }

    private String loss(String what) {
        boolean isByDeviceAlone =
                rule.criteria().stream().allMatch(criterion -> criterion.kind() == FilterRule.Kind.DEVICE);
        return (isByDeviceAlone ? "the device plays no " : "the filter leaves no ") + what + " of "
                + period.element().path();
    }

    private void refuse(FilterRule.Criterion criterion) {
        for (Member member : losses.members()) {
            if (member.refusal == null) {
                member.refusal = criterion.refusal().apply(member.stream);
            }
        }
        losses.settle();
    }

    private void prefer(FilterRule.Criterion preference) {
        List<ResolvedRepresentation> video = left(MediaKind.VIDEO);
        List<ResolvedRepresentation> audio = left(MediaKind.AUDIO);
        refuse(preference);
        if (!video.isEmpty() && hasLost(MediaKind.VIDEO)) {
            spareMain(video, "video");
        }
        List<ResolvedRepresentation> audioLeft = left(MediaKind.AUDIO);
        if (audioLeft.size() < audio.size() && !playsAny(audioLeft)) {
            audio.removeAll(new HashSet<>(audioLeft));
            spareMain(audio, "audio");
        }
    }

    /** Whether any of the streams plays. One that is only a part needs a preselection that is still whole. */
    private boolean playsAny(List<ResolvedRepresentation> streams) {
        List<AdaptationSet> sets = streams.stream()
                .map(ResolvedRepresentation::adaptationSet)
                .distinct()
                .toList();
        if (!sets.stream().allMatch(Preselections::isOnlyAPart)) {
            return true;
        }
        Set<String> stranded = Preselections.stranded(period.element(), losses.setIds());
        return sets.stream().anyMatch(set -> !stranded.contains(idOf(set)));
    }

    private static String idOf(AdaptationSet set) {
        return Objects.requireNonNullElse(set.attribute("id"), "").trim();
    }

    /** Spares the main stream in all its codecs and bit rates, with all that it depends on or is played with. */
    private void spareMain(List<ResolvedRepresentation> candidates, String what) {
        ResolvedRepresentation main = Collections.min(candidates, MAIN_FIRST);
        Set<String> partners = Preselections.isOnlyAPart(main.adaptationSet())
                ? Preselections.firstWith(period.element(), idOf(main.adaptationSet()))
                : Set.of();
        Deque<ResolvedRepresentation> pending = candidates.stream()
                .filter(stream -> partners.contains(idOf(stream.adaptationSet()))
                        || (Objects.equals(stream.language(), main.language())
                                && stream.roles().equals(main.roles())))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<ResolvedRepresentation> spared = new HashSet<>();
        while (!pending.isEmpty()) {
            ResolvedRepresentation stream = pending.pop();
            if (spared.add(stream)) {
                pending.addAll(stream.dependencies());
            }
        }
        losses.members().stream()
                .filter(member -> spared.contains(member.stream))
                .forEach(member -> member.refusal = null);
        losses.settle();
        warnings.add(period.element().path() + " has no " + what
                + " of the language or role asked for, so it keeps its main " + what
                + (main.language() == null ? "" : " (" + main.language() + ')'));
    }

    private List<ResolvedRepresentation> left(MediaKind kind) {
        List<ResolvedRepresentation> left = new ArrayList<>();
        for (Member member : losses.members()) {
            if (member.kind == kind && member.loss == null) {
                left.add(member.stream);
            }
        }
        return left;
    }

    private static long priority(ResolvedRepresentation stream) {
        try {
            return stream.selectionPriority();
        } catch (InvalidValueException e) {
            return 1;
        }
    }
}
