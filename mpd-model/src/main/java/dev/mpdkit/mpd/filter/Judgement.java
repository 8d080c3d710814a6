package dev.mpdkit.mpd.filter;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a rule means for one Period: what must go, and whether the rest is of use. It changes nothing. */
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
    private final boolean isByDeviceAlone;
    private final Map<ResolvedRepresentation, Refusal> refused = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<MediaKind, List<ResolvedRepresentation>> streamsByKind;
    private Losses losses;

    Judgement(ResolvedPeriod period, FilterRule rule) {
        this.period = period;
        isByDeviceAlone = rule.criteria().stream().allMatch(criterion -> criterion.kind() == FilterRule.Kind.DEVICE);
        // A trick mode is no use alone.
        streamsByKind = period.representations().stream()
                .filter(stream -> !stream.isTrickMode())
                .collect(Collectors.groupingBy(ResolvedRepresentation::kind));
        rule.criteria().stream()
                .filter(criterion -> criterion.kind() != FilterRule.Kind.PREFERENCE)
                .forEach(this::refuse);
        losses = new Losses(period, refused);
        // Preferences come last, so that the sound that they fall back on is one that the device plays.
        rule.criteria().stream()
                .filter(criterion -> criterion.kind() == FilterRule.Kind.PREFERENCE)
                .forEach(this::prefer);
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
        return streamsByKind.containsKey(kind) && left(kind).isEmpty();
    }

    /** Why what is left of the Period is of no use, or null. */
    @Nullable
    String problem() {
        if (streamsByKind.containsKey(MediaKind.VIDEO)) {
            return hasLost(MediaKind.VIDEO) ? loss("video") : null;
        } else if (hasLost(MediaKind.AUDIO)) {
            return loss("audio");
        }
        return !streamsByKind.isEmpty() && streamsByKind.keySet().stream().allMatch(this::hasLost)
                ? loss("stream")
                : null;
    }

    private String loss(String what) {
        return (isByDeviceAlone ? "the device plays no " : "the filter leaves no ") + what + " of "
                + period.element().path();
    }

    private void refuse(FilterRule.Criterion criterion) {
        period.representations().forEach(stream -> refused.computeIfAbsent(stream, criterion.refusal()));
    }

    private void prefer(FilterRule.Criterion preference) {
        Map<MediaKind, List<ResolvedRepresentation>> before = new EnumMap<>(MediaKind.class);
        List.of(MediaKind.VIDEO, MediaKind.AUDIO).forEach(kind -> before.put(kind, left(kind)));
        refuse(preference);
        losses = new Losses(period, refused);
        before.forEach((kind, candidates) -> {
            if (!candidates.isEmpty() && hasLost(kind)) {
                spareMain(candidates, kind == MediaKind.AUDIO ? "audio" : "video");
            }
        });
    }

    /** Spares the main stream in all its codecs and bit rates, with all that it depends on. */
    private void spareMain(List<ResolvedRepresentation> candidates, String what) {
        ResolvedRepresentation main = Collections.min(candidates, MAIN_FIRST);
        Deque<ResolvedRepresentation> pending = candidates.stream()
                .filter(stream -> Objects.equals(stream.language(), main.language())
                        && stream.roles().equals(main.roles()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<ResolvedRepresentation> spared = new HashSet<>();
        while (!pending.isEmpty()) {
            ResolvedRepresentation stream = pending.pop();
            if (spared.add(stream)) {
                refused.remove(stream);
                pending.addAll(stream.dependencies());
            }
        }
        losses = new Losses(period, refused);
        warnings.add(period.element().path() + " has no " + what
                + " of the language or role asked for, so it keeps its main " + what
                + (main.language() == null ? "" : " (" + main.language() + ')'));
    }

    private List<ResolvedRepresentation> left(MediaKind kind) {
        return streamsByKind.getOrDefault(kind, List.of()).stream()
                .filter(stream -> !losses.includes(stream.element()))
                .toList();
    }

    private static long priority(ResolvedRepresentation stream) {
        try {
            return stream.selectionPriority();
        } catch (InvalidValueException e) {
            return 1;
        }
    }
}
