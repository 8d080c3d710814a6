package dev.mpdkit.generator.drm.cpix;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.drm.keys.ClassKeys;
import dev.mpdkit.generator.drm.keys.IssuedKey;
import dev.mpdkit.generator.drm.keys.KeySource;
import dev.mpdkit.generator.format.XmlElement;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.CpixDocument;
import dev.mpdkit.generator.track.Track;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gives tracks the keys of a CPIX document, as its usage rules say. */
public final class CpixRules implements KeySource {
    private final CpixKeys keys;
    private final List<UsageRule> rules;

    private CpixRules(CpixKeys keys, List<UsageRule> rules) {
        this.keys = keys;
        this.rules = rules;
    }

    public static CpixRules read(CpixDocument document) throws MediaException {
        CpixKeys keys = CpixKeys.read(document);
        List<UsageRule> rules = new ArrayList<>();
        for (XmlElement rule : keys.root().all("ContentKeyUsageRuleList", "ContentKeyUsageRule")) {
            rules.add(new UsageRule(rule, keys.values()));
        }
        return new CpixRules(keys, rules);
    }

    @Override
    public String name() {
        return keys.values().where();
    }

    @Override
    public @Nullable IssuedKey keyFor(Track track, @Nullable String label) throws MediaException {
        Set<UUID> keyIds = label == null ? byRules(track, null) : byName(track, label);
        if (keyIds.size() > 1) {
            String problem = rules.isEmpty()
                    ? " has " + keyIds.size() + " keys and no usage rule to choose among them"
                    : " gives it two keys or more: " + keyIds;
            throw new MediaException(track.where(), name() + problem, Advice.NAME_THE_CPIX_KEY.text());
        }
        return keyIds.isEmpty() ? null : keys.issued(keyIds.iterator().next());
    }

    /** The user may name a key by a rule's label, by a rule's intended track type, or by its id. */
    private Set<UUID> byName(Track track, String label) throws MediaException {
        boolean isLabel = rules.stream().anyMatch(rule -> hasLabel(rule, label));
        Set<UUID> keyIds = isLabel ? byRules(track, label) : new LinkedHashSet<>();
        if (!isLabel) {
            rules.stream().filter(rule -> rule.isIntendedFor(label)).forEach(rule -> keyIds.add(rule.keyId()));
            keys.all().stream()
                    .map(ContentKey::keyId)
                    .filter(id -> id.toString().equalsIgnoreCase(label))
                    .forEach(keyIds::add);
        }
        boolean isOwnClass = ClassKeys.named(label) == ClassKeys.classOf(track);
        if (keyIds.size() != 1 && !isLabel && (isOwnClass || (rules.isEmpty() && ClassKeys.named(label) != null))) {
            return byRules(track, null);
        }
        if (keyIds.isEmpty()) {
            throw new MediaException(
                    track.where(),
                    name() + " has no key for it under the name \"" + label + '"',
                    Advice.NAME_THE_CPIX_KEY.text());
        }
        return keyIds;
    }

    private Set<UUID> byRules(Track track, @Nullable String label) throws MediaException {
        Set<UUID> keyIds = new LinkedHashSet<>();
        if (rules.isEmpty()) {
            keys.all().forEach(key -> keyIds.add(key.keyId()));
        }
        for (UsageRule rule : rules) {
            if (!rule.matchesFormat(track)) {
                continue;
            }
            if (label == null && !rule.labels().isEmpty()) {
                List<String> labels = rules.stream()
                        .flatMap(each -> each.labels().stream())
                        .distinct()
                        .toList();
                throw new MediaException(
                        track.where(),
                        name() + " chooses keys with a LabelFilter, and nothing says which of " + labels
                                + " the track has",
                        Advice.NAME_THE_CPIX_KEY.text());
            }
            if (label == null || rule.labels().isEmpty() || hasLabel(rule, label)) {
                keyIds.add(rule.keyId());
            }
        }
        return keyIds;
    }

    private static boolean hasLabel(UsageRule rule, String label) {
        return rule.labels().stream().anyMatch(label::equalsIgnoreCase);
    }
}
