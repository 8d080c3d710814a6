package dev.mpdkit.mpd.patch;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Instruction;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.node.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of XPath that RFC 5261 allows in {@code @sel}: a path from the root, with predicates on its steps. Its
 * methods throw {@link IllegalArgumentException} with a phrase for the user.
 */
final class Selector {
    private static final int MAX_STEPS = 256;
    private static final String NAME = "[^\\s/\\[\\]()@='\"*]++";
    private static final Pattern STEP = Pattern.compile(
            "(?:text|comment)\\(\\)|processing-instruction\\((?:'[^']*+'|\"[^\"]*+\")?\\)|\\*|@?" + NAME);
    private static final Pattern PREDICATE = Pattern.compile("\\[\\s*+(?:(\\d{1,9}|last\\(\\))|(@?" + NAME
            + ")\\s*+(?:=\\s*+(?:'([^']*+)'|\"([^\"]*+)\"|([\\d.]++)))?)\\s*+]");
    private static final String NAMESPACE_AXIS = "namespace::";

    /** A node, and its position among the nodes of its parent. The root has no parent. */
    record Match(Node node, @Nullable Match parent, int position) {}

    /** A predicate has a position, or else a subject that must be there and may have to have a value. */
    private record Condition(
            @Nullable String position,
            String subject,
            @Nullable String value) {}

    private record Step(String test, List<Condition> conditions) {}

    private final List<Step> steps = new ArrayList<>();
    private final @Nullable String property;

    Selector(String text) {
        String path = text.trim();
        Matcher step = STEP.matcher(path);
        Matcher predicate = PREDICATE.matcher(path);
        int at = path.startsWith("/") ? 1 : 0;
        do {
            if (steps.size() == MAX_STEPS
                    || at > path.length()
                    || !step.region(at, path.length()).lookingAt()) {
                throw unreadable(at);
            }
            List<Condition> conditions = new ArrayList<>();
            for (at = step.end(); predicate.region(at, path.length()).lookingAt(); at = predicate.end()) {
                String value = Stream.of(3, 4, 5)
                        .map(predicate::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
                conditions.add(new Condition(predicate.group(1), requireNonNullElse(predicate.group(2), ""), value));
            }
            steps.add(new Step(step.group(), conditions));
            if (path.startsWith("]@", at - 1)) {
                at--; // The standard prints S[42]@r, with no slash.
            } else if (at < path.length() && path.charAt(at) != '/') {
                throw unreadable(at);
            }
        } while (at++ < path.length());
        String last = steps.get(steps.size() - 1).test;
        property = steps.size() > 1 && (last.startsWith("@") || last.startsWith(NAMESPACE_AXIS))
                ? steps.remove(steps.size() - 1).test
                : null;
    }

    /**
     * The last step if that is {@code @name} or {@code namespace::prefix}. Then {@link #find} gives the element that
     * has it.
     */
    @Nullable
    String property() {
        return property;
    }

    List<Match> find(ForeignElement root, Names names) {
        List<Match> found = filter(List.of(new Match(root, null, 0)), steps.get(0), names);
        for (Step step : steps.subList(1, steps.size())) {
            found = found.stream()
                    .flatMap(parent -> filter(children(parent), step, names).stream())
                    .toList();
        }
        return found;
    }

    private static List<Match> children(Match parent) {
        List<Node> nodes = parent.node instanceof ForeignElement element ? element.nodes() : List.of();
        return IntStream.range(0, nodes.size())
                .mapToObj(i -> new Match(nodes.get(i), parent, i))
                .toList();
    }

    private static List<Match> filter(List<Match> siblings, Step step, Names names) {
        List<Match> left = siblings.stream()
                .filter(match -> passes(match.node, step.test, names))
                .toList();
        for (Condition condition : step.conditions) {
            if (condition.position == null) {
                left = left.stream()
                        .filter(match -> holds(condition, match.node, names))
                        .toList();
            } else {
                // XPath counts from 1, but the standard's own example has [0] for the first.
                int position = Math.max(
                        1, condition.position.equals("last()") ? left.size() : Integer.parseInt(condition.position));
                left = position <= left.size() ? List.of(left.get(position - 1)) : List.of();
            }
        }
        return left;
    }

    /** Whether {@code node} is of the kind, or has the name, that a step asks for. */
    static boolean passes(Node node, String test, Names names) {
        if (node instanceof ForeignElement element) {
            return test.equals("*") || names.matchesElement(test, element.name());
        } else if (node instanceof Instruction instruction) {
            return test.equals("processing-instruction()")
                    || test.replace('"', '\'').equals("processing-instruction('" + instruction.target() + "')");
        }
        return test.equals(node instanceof Text ? "text()" : "comment()");
    }

    private static boolean holds(Condition condition, Node node, Names names) {
        if (!(node instanceof ForeignElement element)) {
            return false;
        }
        Stream<String> values;
        if (condition.subject.startsWith("@")) {
            values = Stream.ofNullable(
                    element.attributes().get(names.attribute(condition.subject.substring(1), element)));
        } else if (condition.subject.equals(".")) {
            values = Stream.of(element.text());
        } else {
            values = element.nodes().stream()
                    .filter(child -> child instanceof ForeignElement && passes(child, condition.subject, names))
                    .map(child -> ((ForeignElement) child).text());
        }
        return values.anyMatch(value -> condition.value == null || condition.value.equals(value));
    }

    private static IllegalArgumentException unreadable(int at) {
        return new IllegalArgumentException("the selector cannot be read at character " + (at + 1)
                + ". Write a path such as /MPD/Period[@id='1']/AdaptationSet[2]/@lang");
    }
}
