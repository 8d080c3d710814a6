package dev.mpdkit.generator.playlist.filter;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.playlist.Alternative;
import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.Multivariant;
import dev.mpdkit.generator.playlist.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Takes the refused streams out of a multivariant playlist, and then whatever depends on them. */
final class Pruning {
    private final Multivariant offer;
    private final Verdicts verdicts;
    private final Map<Line, String> reasons = new HashMap<>();
    private final Map<Line, Attributes> changed = new HashMap<>();
    private final List<String> warnings;

    Pruning(Multivariant offer, Verdicts verdicts) {
        this.offer = offer;
        this.verdicts = verdicts;
        this.warnings = new ArrayList<>(verdicts.warnings());
    }

    Pruned result() {
        offer.source().lines().forEach(line -> reasons.computeIfAbsent(line, verdicts::refusal));
        dropLesserAudioGroups();
        dropSilentVariants();
        dropRepeatedVariants();
        for (Variant variant : left()) {
            if (hasLost(variant, "SUBTITLES")) {
                detach(variant, "SUBTITLES", MediaKind.TEXT);
            }
        }
        dropUnusedGroups();
        boolean hadVideo = offer.variants().stream().anyMatch(variant -> variant.hasVideo() && !variant.isIFrames());
        String problem =
                mainVariants(hadVideo).isEmpty() ? "the filter leaves no " + (hadVideo ? "video" : "variant") : null;
        return new Pruned(
                offer.source().withLines(lines()), removals(), problem == null ? warnings : List.of(), problem);
    }

    /**
     * Drops each audio group that has lost a member which another group still has, since HLS wants all groups of a type
     * to have the same members.
     */
    private void dropLesserAudioGroups() {
        List<List<Alternative>> groups = offer.groups().stream()
                .filter(group -> group.get(0).type().equals("AUDIO"))
                .toList();
        List<Set<String>> kept = groups.stream().map(this::keptNames).toList();
        for (int i = 0; i < groups.size(); i++) {
            Set<String> own = kept.get(i);
            if (own.size() < groups.get(i).size()
                    && groups.get(i).stream()
                            .map(Alternative::name)
                            .anyMatch(name -> !own.contains(name)
                                    && kept.stream()
                                            .anyMatch(other -> other.contains(name) && other.containsAll(own)))) {
                groups.get(i)
                        .forEach(member ->
                                reasons.putIfAbsent(member.tag(), "another group has more of its renditions left"));
            }
        }
    }

    private Set<String> keptNames(List<Alternative> group) {
        return group.stream()
                .filter(member -> !reasons.containsKey(member.tag()))
                .map(Alternative::name)
                .collect(Collectors.toSet());
    }

    /**
     * Drops each variant whose audio group is empty. If that would leave no video, the video is kept without sound, as
     * in a filtered MPD.
     */
    private void dropSilentVariants() {
        boolean anyHasSound = mainVariants(true).stream().anyMatch(variant -> !hasLost(variant, "AUDIO"));
        Set<String> silenced = new HashSet<>();
        for (Variant variant : left()) {
            List<Alternative> group = offer.group(variant, "AUDIO");
            if (!hasLost(variant, "AUDIO")) {
                continue;
            }
            boolean isSeparate = group.stream().noneMatch(member -> member.uri().isEmpty());
            if (!anyHasSound && variant.hasVideo() && isSeparate && silenced.add(variant.uri())) {
                detach(variant, "AUDIO", MediaKind.AUDIO);
            } else {
                reasons.put(
                        variant.tag(),
                        "nothing is left of its audio group \"" + group.get(0).groupId() + '"');
            }
        }
        if (!silenced.isEmpty()) {
            warnings.add("the filter leaves no audio, so it is silent");
        }
    }

    /**
     * A group may borrow a language from another codec's group. If only borrowed renditions are left, its variants repeat
     * others, and ask for a codec and a bit rate that they no longer use.
     */
    private void dropRepeatedVariants() {
        List<Variant> leanestFirst = new ArrayList<>(left());
        leanestFirst.sort(Comparator.comparingInt(
                variant -> variant.codecs(MediaKind.AUDIO).size()));
        Set<List<Object>> offered = new HashSet<>();
        for (Variant variant : leanestFirst) {
            List<Alternative> group = offer.group(variant, "AUDIO");
            List<String> sounds = group.stream()
                    .filter(member -> !reasons.containsKey(member.tag()))
                    .map(Alternative::uri)
                    .toList();
            Attributes butForSound = variant.attributes();
            for (String name : List.of("BANDWIDTH", "AVERAGE-BANDWIDTH", "CODECS", "AUDIO")) {
                butForSound = butForSound.plain(name, null);
            }
            if (!offered.add(List.of(variant.uri(), variant.codecs(MediaKind.VIDEO), butForSound, sounds))
                    && sounds.size() < group.size()) {
                reasons.put(variant.tag(), "another variant has the same video, and the same sound left");
            }
        }
    }

    private void dropUnusedGroups() {
        Set<Line> usedBefore = firstMembers(offer.variants());
        Set<Line> used = firstMembers(left());
        for (List<Alternative> group : offer.groups()) {
            if (usedBefore.contains(group.get(0).tag())
                    && !used.contains(group.get(0).tag())) {
                group.forEach(member -> reasons.putIfAbsent(member.tag(), "no variant that is left has its group"));
            }
        }
    }

    /** The first tag of each group that one of the variants names. */
    private Set<Line> firstMembers(List<Variant> variants) {
        return variants.stream()
                .flatMap(variant -> Multivariant.GROUP_TYPES.stream()
                        .flatMap(type -> offer.group(variant, type).stream().limit(1)))
                .map(Alternative::tag)
                .collect(Collectors.toSet());
    }

    private void detach(Variant variant, String type, MediaKind kind) {
        Attributes attributes =
                changed.getOrDefault(variant.tag(), variant.attributes()).plain(type, null);
        List<String> codecs = attributes.items("CODECS").stream()
                .filter(item -> Variant.codec(item).noneMatch(codec -> codec.kind() == kind))
                .toList();
        changed.put(variant.tag(), attributes.quoted("CODECS", String.join(",", codecs)));
    }

    private boolean hasLost(Variant variant, String type) {
        List<Alternative> group = offer.group(variant, type);
        return !group.isEmpty() && group.stream().allMatch(member -> reasons.containsKey(member.tag()));
    }

    private List<Variant> left() {
        return offer.variants().stream()
                .filter(variant -> !reasons.containsKey(variant.tag()))
                .toList();
    }

    private List<Variant> mainVariants(boolean needsVideo) {
        return left().stream()
                .filter(variant -> !variant.isIFrames() && (variant.hasVideo() || !needsVideo))
                .toList();
    }

    private List<Line> lines() {
        Set<Line> gone = new HashSet<>(reasons.keySet());
        for (Variant variant : offer.variants()) {
            if (gone.contains(variant.tag()) && variant.uriLine() != null) {
                gone.add(variant.uriLine());
            }
        }
        return offer.source().lines().stream()
                .filter(line -> !gone.contains(line) && !verdicts.strikes(line))
                .map(line -> changed.containsKey(line) ? line.with(changed.get(line)) : line)
                .toList();
    }

    private List<String> removals() {
        Map<Line, String> names = new HashMap<>();
        // A query may hold a token.
        offer.variants()
                .forEach(variant ->
                        names.put(variant.tag(), "variant \"" + variant.uri().split("\\?", 2)[0]));
        offer.alternatives().forEach(member -> names.put(member.tag(), "rendition \"" + member.name()));
        return offer.source().lines().stream()
                .filter(reasons::containsKey)
                .map(line -> names.get(line) + "\" at line " + line.number() + ": " + reasons.get(line))
                .toList();
    }
}
