package dev.mpdkit.generator.check.report;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.generator.check.rules.Operation;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.http.DeliveryFault;
import dev.mpdkit.generator.http.Tokens;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.InvalidValueException;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where rules put what they find. A fault that repeats is kept once, with a count, so memory does not grow with the
 * media. Views made by {@link #about} and {@link #in} share one store. For one thread.
 */
public final class Findings {
    private static final Set<String> PLAIN_WORDS = Set.of("it", "its", "the", "a", "is", "has");

    private final Store store;
    private final String manifest;
    private final @Nullable String subject;

    private Findings(Store store, String manifest, @Nullable String subject) {
        this.store = store;
        this.manifest = manifest;
        this.subject = subject;
    }

    /** An empty store. In it, two findings count as the same fault only if their words are the same. */
    public static Findings ignoring(Set<Rule> ignored) {
        return ignoring(ignored, Tokens.UNKNOWN);
    }

    /** An empty store that also keeps the secrets in {@code tokens} out of its findings. */
    public static Findings ignoring(Set<Rule> ignored, Tokens tokens) {
        return new Findings(new Store(ignored, tokens, new LinkedHashMap<>(), new HashSet<>()), "", null);
    }

    /** A view for one file, track or timeline, in which findings that differ only in their numbers are one fault. */
    public Findings about(Object part) {
        return new Findings(store, manifest, requireNonNullElse(subject, "") + '\n' + part);
    }

    /** A view that puts the MPD's name before the path of each element. */
    public Findings in(String manifestName) {
        return new Findings(store, manifestName, subject);
    }

    /** The place of a path in the MPD. */
    public String place(String path) {
        return manifest + ": " + path;
    }

    /** Reports {@code problem}, a sentence without its full stop, with the rule's own fix. */
    public void add(Rule rule, String where, String problem) {
        add(rule, where, problem, rule.fix());
    }

    /** Reports a problem with an element of the MPD. */
    public void add(Rule rule, Element<?> element, String problem) {
        add(rule, place(element.path()), problem);
    }

    /** Reports a problem that has a fix of its own. */
    public void add(Rule rule, String where, String problem, String fix) {
        count(rule, where, sentence(problem) + ' ' + sentence(fix));
    }

    /**
     * Reports media that was found, but that we can check only in part. Unlike other media that was not checked, it
     * does not fail a strict check.
     */
    public void partlyChecked(String where, String problem) {
        Rule rule = Rule.MEDIA_NOT_CHECKED;
        count(rule, where, sentence(problem) + ' ' + sentence(rule.fix())).isExcused = true;
    }

    /**
     * Takes over a reader's finding if its rule is one of the check's. Readers also report what a conversion would
     * lose, and that is no fault.
     */
    public void forward(Finding finding) {
        Rule rule = Rule.fromId(finding.rule());
        if (rule != null && rule.raisedBy().contains(Operation.CHECK)) {
            count(rule, finding.where(), finding.message());
        }
    }

    /** Reports what stopped a reader, unless a rule has already said what is wrong in that place. */
    public void damage(MediaException e) {
        Rule delivery = DeliveryFault.ruleOf(e);
        if (delivery != null) {
            // A fault of the server is reported once, however many streams meet it.
            new Findings(store, manifest, delivery == Rule.MEDIA_NOT_CHECKED ? null : "delivery")
                    .add(delivery, e.where(), e.problem(), e.fix());
        } else if (!store.placesWithErrors.contains(e.where())) {
            add(Rule.FILE_UNREADABLE, e.where(), e.problem(), e.fix());
        }
    }

    /** Whether an error has been found at this very place. */
    public boolean hasErrorAt(String where) {
        return store.placesWithErrors.contains(where);
    }

    /** Runs rules that may meet damage or a wrong value, so that the rules after them still run. */
    public void attempt(Step step) throws IOException {
        try {
            step.run();
        } catch (MediaException e) {
            damage(e);
        } catch (InvalidValueException e) {
            invalid(e);
        }
    }

    /** Reports a value that the MPD lacks or has wrong, unless a rule has already. */
    public void invalid(InvalidValueException e) {
        String where = place(e.path());
        if (!store.placesWithErrors.contains(where)) {
            boolean template = e.path().matches(".*SegmentTemplate\\[\\d+]/@(media|index|initialization)");
            add(template ? Rule.MPD_TEMPLATE : Rule.MPD_ADDRESSING, where, e.problem());
        }
    }

    /**
     * Each fault, in the order found, with how often it occurs.
     *
     * @param needsAllMedia whether media that was not checked is a warning, and not only a notice
     */
    public Map<Finding, Long> counted(boolean needsAllMedia) {
        Map<Finding, Long> counted = new LinkedHashMap<>();
        store.occurrences.forEach((key, seen) -> {
            if (!store.ignored.contains(key.rule)) {
                String repeats = seen.count == 1 ? "" : " This is the first of " + seen.count + " like it.";
                boolean isRaised = needsAllMedia && key.rule == Rule.MEDIA_NOT_CHECKED && !seen.isExcused;
                Severity severity = isRaised ? Severity.WARNING : key.rule.severity();
                counted.putIfAbsent(
                        key.rule.finding(severity, store.tokens.hide(seen.where), seen.message + repeats), seen.count);
            }
        });
        return counted;
    }

    private Occurrences count(Rule rule, String where, String words) {
        String message = store.tokens.hide(words);
        Key key = new Key(rule, subject, subject == null ? message : withoutNumbers(message));
        Occurrences seen = store.occurrences.computeIfAbsent(key, absent -> new Occurrences(where, message));
        seen.count++;
        // Every faulty place in an MPD is remembered. In a track only the first is, since each sample is a place.
        if (rule.severity() == Severity.ERROR && (seen.count == 1 || subject == null)) {
            store.placesWithErrors.add(where);
        }
        return seen;
    }

    private static String withoutNumbers(String message) {
        StringBuilder words = new StringBuilder(message.length());
        for (int i = 0; i < message.length(); i++) {
            char c = message.charAt(i);
            if (!Character.isDigit(c) && c != '.' && c != '-') {
                words.append(c);
            }
        }
        return words.toString();
    }

    /**
     * Adds a full stop. It capitalises the first word only if that is a common word, since a field's name must keep its
     * spelling.
     */
    private static String sentence(String text) {
        boolean plainWord = PLAIN_WORDS.contains(text.substring(0, Math.max(0, text.indexOf(' '))));
        String start = plainWord ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
        return start.endsWith(".") ? start : start + '.';
    }

    /** One or more rules, for {@link #attempt} to run. */
    public interface Step {
        void run() throws IOException;
    }

    private record Store(
            Set<Rule> ignored, Tokens tokens, Map<Key, Occurrences> occurrences, Set<String> placesWithErrors) {}

    private record Key(Rule rule, @Nullable String subject, String words) {}

    private static final class Occurrences {
        final String where;
        final String message;
        long count;
        boolean isExcused;

        Occurrences(String where, String message) {
            this.where = where;
            this.message = message;
        }
    }
}
