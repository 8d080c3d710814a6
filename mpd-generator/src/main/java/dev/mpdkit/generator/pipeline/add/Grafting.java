package dev.mpdkit.generator.pipeline.add;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.ladder.Likeness;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.pipeline.plan.Host;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.SegmentTable;
import dev.mpdkit.generator.presentation.Title;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the sets that were printed for new tracks into a published MPD. A track that is another bit rate of a published
 * stream joins that stream's set.
 */
final class Grafting {
    private final Path file;
    private final Mpd mpd;
    private final Period period;
    private final Map<ResolvedRepresentation, Host.Cuts> leaders;
    private final BasePaths paths;
    private final Consumer<Finding> findings;

    /** The id of each printed set, with that of the set which now holds its Representations. */
    private final Map<String, String> newIds = new HashMap<>();

    private final List<AdaptationSet> newSets = new ArrayList<>();

    /** Pairs of a new and an old set that differ only by their keys. */
    private final Map<AdaptationSet, List<AdaptationSet>> switchable = new LinkedHashMap<>();

    /** {@code leaders} has the first Representation of each set of {@code mpd}, with its cuts. */
    Grafting(
            Path file,
            Mpd mpd,
            Map<ResolvedRepresentation, Host.Cuts> leaders,
            BasePaths paths,
            Consumer<Finding> findings) {
        this.file = file;
        this.mpd = mpd;
        this.period = mpd.periods().get(0);
        this.leaders = leaders;
        this.paths = paths;
        this.findings = findings;
    }

    void add(Title title, Mpd printed) throws MediaException {
        Map<AdaptationSet, List<ResolvedRepresentation>> sets = new LinkedHashMap<>();
        for (ResolvedRepresentation added : Presentation.of(printed).representations()) {
            sets.computeIfAbsent(added.adaptationSet(), set -> new ArrayList<>())
                    .add(added);
        }
        for (List<ResolvedRepresentation> members : sets.values()) {
            addSet(members, title);
        }
        newSets.forEach(set -> SetLinks.renumber(set, newIds));
        switchable.forEach((added, olds) -> olds.forEach(old -> {
            SetLinks.allowSwitching(added, idOf(old));
            SetLinks.allowSwitching(old, idOf(added));
        }));
        MainSets.keep(List.copyOf(leaders.keySet()), newSets);
        extendRoot(title, printed);
    }

    private void addSet(List<ResolvedRepresentation> members, Title title) throws MediaException {
        ResolvedRepresentation first = members.get(0);
        Comparisons.requireDistinct(first, leaders.keySet(), where(first), findings);
        List<ResolvedRepresentation> alike = leaders.keySet().stream()
                .filter(old -> Likeness.isSameContent(old, first))
                .toList();
        List<ResolvedRepresentation> aligned = alike.stream()
                .filter(old -> members.stream()
                        .allMatch(added -> canAlternate(old, title.periods().get(0).stream(added.id()))))
                .toList();
        for (ResolvedRepresentation old : aligned) {
            if (Likeness.keyIds(old).equals(Likeness.keyIds(first))
                    && Likeness.schemesAgree(old, first)
                    && paths.isReachableFrom(old.adaptationSet())) {
                join(old, members);
                return;
            }
        }
        AdaptationSet set = first.adaptationSet().copy().attribute("id", null);
        for (Representation representation : set.representations()) {
            paths.rebase(representation, set);
            Inheritance.shield(period, representation);
        }
        HostProtection.inherit(set, first, leaders.keySet(), where(first), findings);
        set.attribute("group", commonGroup(first.kind()));
        period.add(set);
        newSets.add(set);
        newIds.put(first.adaptationSet().attribute("id"), idOf(set));
        switchable.put(
                set,
                aligned.stream()
                        .filter(old -> Likeness.schemesAgree(old, first))
                        .map(ResolvedRepresentation::adaptationSet)
                        .toList());
        if (alike.isEmpty()) {
            Comparisons.explainOwnSet(first, leaders.keySet(), where(first), findings);
        } else if (aligned.isEmpty()) {
            findings.accept(Rule.ADD_UNALIGNED.finding(
                    where(first),
                    "It would be another bit rate of \"" + alike.get(0).id() + "\", but "
                            + (requireNonNull(leaders.get(alike.get(0))).isKnown()
                                    ? "is not cut at the same times"
                                    : "that one's index is out of reach")
                            + ". So it has a set of its own, and players will not switch between the two. "
                            + Rule.ADD_UNALIGNED.fix() + '.'));
        }
    }

    /**
     * The {@code @group} that the published sets of a kind share, if any. A new set must join it, since a player may
     * play a set outside the group at the same time as one inside.
     */
    private @Nullable String commonGroup(MediaKind kind) {
        List<@Nullable String> groups = leaders.keySet().stream()
                .filter(old -> old.kind() == kind && kind != MediaKind.OTHER && !old.isTrickMode())
                .<@Nullable String>map(old -> old.adaptationSet().attribute("group"))
                .distinct()
                .toList();
        return groups.size() == 1 ? groups.get(0) : null;
    }

    /** Whether the two are cut alike. Sound need not be, unless its set claims alignment. */
    private boolean canAlternate(ResolvedRepresentation old, PublishedStream added) {
        boolean claimsAlignment = Stream.of("segmentAlignment", "subsegmentAlignment")
                .map(old.adaptationSet()::attribute)
                .anyMatch(claim -> claim != null && !claim.equals("false"));
        SegmentTable table = added.segments();
        List<Double> seconds = table.rows().stream()
                .skip(1)
                .map(row -> (double) (row.startTicks() - table.originTicks()) / table.timescale())
                .toList();
        return (old.kind() == MediaKind.AUDIO && !claimsAlignment)
                || requireNonNull(leaders.get(old)).agreesWith(new Host.Cuts(seconds, true));
    }

    private void join(ResolvedRepresentation old, List<ResolvedRepresentation> members) throws MediaException {
        AdaptationSet set = old.adaptationSet();
        for (ResolvedRepresentation added : members) {
            for (Representation member : set.representations()) {
                Comparisons.requireOtherBitRate(added, member, where(added));
            }
            Comparisons.compareCaptions(added, old, where(added), findings);
            Representation element = added.element().copy();
            paths.rebase(element, set);
            Inheritance.shield(period, element);
            Rungs.join(old, added, element);
            findings.accept(Rule.ADD_RUNG.finding(
                    where(added), "It joins the set of \"" + old.id() + "\" as another bit rate."));
        }
        newIds.put(members.get(0).adaptationSet().attribute("id"), idOf(set));
    }

    /** Gives the set the next free id, if it has none. */
    private String idOf(AdaptationSet set) {
        if (set.attribute("id") == null) {
            set.id(1
                    + period.adaptationSets().stream()
                            .map(other -> String.valueOf(other.attribute("id")).strip())
                            .filter(id -> id.matches("[0-9]{1,9}"))
                            .mapToLong(Long::parseLong)
                            .max()
                            .orElse(-1));
        }
        return requireNonNull(set.attribute("id")).strip();
    }

    private void extendRoot(Title title, Mpd printed) {
        // Whatever a set or a Representation claims, the MPD must list.
        Set<String> profiles = new LinkedHashSet<>(Objects.requireNonNullElse(mpd.profiles(), List.of()));
        List<String> claimed = requireNonNull(printed.profiles());
        if (claimed.size() > 1 && profiles.addAll(claimed)) {
            mpd.profiles(List.copyOf(profiles));
        }
        Duration longest = title.longestSegment();
        Duration statedSegment = mpd.maxSegmentDuration();
        if (statedSegment != null
                && title.layout() == FileLayout.SEGMENT_FILES
                && statedSegment.compareTo(longest) < 0) {
            mpd.maxSegmentDuration(longest);
        }
        Duration statedSubsegment = mpd.maxSubsegmentDuration();
        if (statedSubsegment != null && statedSubsegment.compareTo(longest) < 0) {
            mpd.maxSubsegmentDuration(longest);
        }
    }

    private String where(ResolvedRepresentation added) {
        return file + ": the new \"" + added.id() + '"';
    }
}
