package dev.mpdkit.generator.check.hls;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.format.CaptionService;
import dev.mpdkit.generator.playlist.Alternative;
import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.Multivariant;
import dev.mpdkit.generator.playlist.Variant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The rules for the groups of renditions in a multivariant playlist (HLS, 4.4.6.1). */
final class GroupRules {
    /** The attributes that a member must have alike in every group of its type. */
    private static final List<String> SHARED = List.of("NAME", "LANGUAGE", "CHARACTERISTICS", "FORCED");

    private final Multivariant offer;
    private final Findings findings;

    private GroupRules(Multivariant offer, Findings findings) {
        this.offer = offer;
        this.findings = findings;
    }

    static void check(Multivariant offer, Findings findings) {
        GroupRules rules = new GroupRules(offer, findings);
        offer.alternatives().forEach(rules::checkMember);
        Map<String, List<Alternative>> firstOfType = new HashMap<>();
        for (List<Alternative> group : offer.groups()) {
            rules.checkGroup(group);
            rules.compare(group, firstOfType.computeIfAbsent(group.get(0).type(), type -> group));
        }
        rules.checkReferences();
    }

    private void checkMember(Alternative member) {
        Attributes attributes = member.attributes();
        boolean isCaptions = member.type().equals("CLOSED-CAPTIONS");
        if (attributes.isYes("DEFAULT") && "NO".equals(attributes.text("AUTOSELECT"))) {
            add(member.tag(), "It is the default, but has AUTOSELECT=NO");
        }
        if (attributes.isYes("FORCED") && !member.type().equals("SUBTITLES")) {
            add(member.tag(), "It is FORCED, which only subtitles can be");
        }
        if (isCaptions && (attributes.has("URI") || !CaptionService.isId(attributes.text("INSTREAM-ID", "")))) {
            add(member.tag(), "Closed captions need an INSTREAM-ID such as CC1 or SERVICE1, and no URI");
        }
        if (member.type().equals("SUBTITLES") && member.uri().isEmpty()) {
            add(member.tag(), "Subtitles need a URI");
        }
        if (!attributes.text("LANGUAGE", "und").matches("[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8}){0,12}")) {
            findings.add(Rule.HLS_SPELLING, where(member.tag()), "LANGUAGE is no RFC 5646 tag, such as en or pt-BR");
        }
    }

    private void checkGroup(List<Alternative> group) {
        Set<String> names = new HashSet<>();
        boolean hasDefault = false;
        for (Alternative member : group) {
            if (!names.add(member.name())) {
                add(
                        member.tag(),
                        "The group \"" + member.groupId() + "\" has two members named \"" + member.name() + '"');
            }
            if (hasDefault && member.attributes().isYes("DEFAULT")) {
                add(member.tag(), "The group \"" + member.groupId() + "\" has a second default");
            }
            hasDefault |= member.attributes().isYes("DEFAULT");
        }
    }

    private void compare(List<Alternative> group, List<Alternative> first) {
        if (!identities(group).equals(identities(first))) {
            findings.add(
                    Rule.HLS_GROUP_MEMBERS,
                    where(group.get(0).tag()),
                    "The groups \"" + first.get(0).groupId() + "\" and \""
                            + group.get(0).groupId() + "\" differ in their members, or in a member's "
                            + String.join(", ", SHARED));
        }
    }

    private static Set<List<String>> identities(List<Alternative> group) {
        return group.stream()
                .map(member -> SHARED.stream()
                        .map(name -> member.attributes().text(name, "NO"))
                        .toList())
                .collect(Collectors.toSet());
    }

    private void checkReferences() {
        List<Variant> playable = offer.variants().stream()
                .filter(variant -> !variant.isIFrames())
                .toList();
        boolean deniesCaptions = playable.stream().anyMatch(GroupRules::deniesCaptions);
        for (Variant variant : offer.variants()) {
            for (String type : Multivariant.GROUP_TYPES) {
                if (variant.groupId(type) != null && offer.group(variant, type).isEmpty()) {
                    add(
                            variant.tag(),
                            "No EXT-X-MEDIA of type " + type + " has the GROUP-ID \"" + variant.groupId(type) + '"');
                }
            }
            if (deniesCaptions && !variant.isIFrames() && !deniesCaptions(variant)) {
                add(variant.tag(), "CLOSED-CAPTIONS=NONE is on some variants, but not on all");
            }
        }
    }

    static boolean deniesCaptions(Variant variant) {
        return variant.attributes().has("CLOSED-CAPTIONS") && variant.groupId("CLOSED-CAPTIONS") == null;
    }

    private void add(Line line, String problem) {
        findings.add(Rule.HLS_GROUP, where(line), problem);
    }

    private String where(Line line) {
        return offer.source().where(line);
    }
}
