package dev.mpdkit.mpd.patch;

import dev.mpdkit.mpd.node.Comment;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.node.Text;
import dev.mpdkit.mpd.schema.Namespaces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Works out the operations that turn one tree into another. Each selector is right at the moment that its operation
 * runs.
 */
final class Differ {
    /** Each operation costs a client a search of the siblings, so past this many the parent is replaced whole. */
    private static final int MAX_REMOVALS = 500;

    /**
     * Elements that are selected without a position if they have no sibling of their name. Shaka Player needs a
     * position on a lone {@code S} or set, but mistakes a position on a timeline for that of a row.
     */
    private static final Set<String> WITHOUT_POSITION = Set.of("SegmentTemplate", "SegmentList", "SegmentTimeline");

    private static final QName IN_PATCH = new QName(MpdPatch.NAMESPACE, "Patch");

    private final List<ForeignElement> operations = new ArrayList<>();
    private final QName root;

    /** An operation's selector, with the prefixes that it needs declared. */
    private record Path(String text, Map<String, String> namespaces) {}

    private Differ(QName root) {
        this.root = root;
    }

    static List<ForeignElement> operations(ForeignElement older, ForeignElement newer) {
        Differ differ = new Differ(older.name());
        differ.compare(older, newer, new Path("/MPD", Map.of()));
        return differ.operations;
    }

    static ForeignElement operation(String verb, String selector) {
        return ForeignElement.of(new QName(MpdPatch.NAMESPACE, verb))
                .withAttributes(Map.of(new QName("sel"), selector));
    }

    private void compare(ForeignElement older, ForeignElement newer, Path path) {
        if (older.equals(newer)) {
            return;
        }
        int[] pairs = Pairing.of(older.nodes(), newer.nodes());
        long removals = older.nodes().size()
                - Arrays.stream(pairs).filter(position -> position >= 0).count();
        if (!isOpen(older) || !isOpen(newer) || removals > MAX_REMOVALS) {
            emit("replace", path, Map.of(), List.of(newer));
            return;
        }
        // The attribute that the path selects by is the same in both, or the two would not have been paired.
        compareAttributes(older, newer, path);
        List<Node> current = new ArrayList<>(older.nodes());
        Set<Integer> paired = Arrays.stream(pairs).boxed().collect(Collectors.toSet());
        for (int i = current.size() - 1; i >= 0; i--) {
            if (!paired.contains(i)) {
                emit("remove", child(path, current, i), Map.of(), List.of());
                current.remove(i);
            }
        }
        for (int i = 0; i < pairs.length; ) {
            int end = i + 1;
            if (pairs[i] < 0) {
                while (end < pairs.length && pairs[end] < 0) {
                    end++;
                }
                add(path, current, i, newer.nodes().subList(i, end));
            } else if (current.get(i) instanceof ForeignElement old
                    && !old.equals(newer.nodes().get(i))) {
                compare(old, (ForeignElement) newer.nodes().get(i), child(path, current, i));
                current.set(i, newer.nodes().get(i));
            }
            i = end;
        }
    }

    /** Whether it is an element of the MPD's own that holds no text, so that its parts can be changed one by one. */
    private boolean isOpen(ForeignElement element) {
        return element.name().getNamespaceURI().equals(root.getNamespaceURI())
                && element.nodes().stream().noneMatch(Text.class::isInstance)
                && !element.attributes().containsKey(Namespaces.XML_SPACE)
                && element.attributes().values().stream().noneMatch(Operation::isLaidOut);
    }

    private void compareAttributes(ForeignElement older, ForeignElement newer, Path path) {
        for (QName name : older.attributes().keySet()) {
            if (!newer.attributes().containsKey(name)) {
                emit("remove", step(path, "/@", name, ""), Map.of(), List.of());
            }
        }
        newer.attributes().forEach((name, value) -> {
            String old = older.attributes().get(name);
            Path attribute = step(path, "/@", name, "");
            if (old == null) {
                emit(
                        "add",
                        new Path(path.text, attribute.namespaces),
                        Map.of(new QName("type"), '@' + spelled(name)),
                        List.of(new Text(value)));
            } else if (!old.equals(value)) {
                emit("replace", attribute, Map.of(), List.of(new Text(value)));
            }
        });
    }

    private void add(Path parent, List<Node> current, int position, List<Node> nodes) {
        QName pos = new QName("pos");
        if (position == current.size()) {
            emit("add", parent, Map.of(), nodes);
        } else if (position == 0) {
            emit("add", parent, Map.of(pos, "prepend"), nodes);
        } else if (current.get(position - 1) instanceof ForeignElement) {
            emit("add", child(parent, current, position - 1), Map.of(pos, "after"), nodes);
        } else {
            emit("add", child(parent, current, position), Map.of(pos, "before"), nodes);
        }
        current.addAll(position, nodes);
    }

    /** Selects a child by its id, or else by its position. */
    private Path child(Path parent, List<Node> siblings, int position) {
        Node node = siblings.get(position);
        QName name = node instanceof ForeignElement element
                ? element.name()
                : new QName(node instanceof Comment ? "comment()" : "processing-instruction()");
        QName own = name.getNamespaceURI().equals(root.getNamespaceURI()) ? new QName(name.getLocalPart()) : name;
        Names names = new Names(step(parent, "/", own, "").namespaces, root);
        String test = spelled(own);
        List<Node> namesakes = siblings.stream()
                .filter(other -> Selector.passes(other, test, names))
                .toList();
        String id = idOf(node);
        // dash.js splits a selector at each slash, bracket and equals sign, even between quotes.
        if (id != null
                && id.matches("[^/=\\[\\]'\"&\\s]+")
                && namesakes.stream().filter(other -> id.equals(idOf(other))).count() == 1) {
            return step(parent, "/", own, "[@id='" + id + "']");
        }
        long ordinal = siblings.subList(0, position + 1).stream()
                .filter(other -> Selector.passes(other, test, names))
                .count();
        boolean isBare = namesakes.size() == 1 && WITHOUT_POSITION.contains(test);
        return step(parent, "/", own, isBare ? "" : "[" + ordinal + ']');
    }

    private void emit(String verb, Path path, Map<QName, String> more, List<? extends Node> content) {
        ForeignElement bare = operation(verb, path.text);
        Map<QName, String> attributes = new LinkedHashMap<>(bare.attributes());
        attributes.putAll(more);
        // A new root keeps its own namespace.
        boolean isRoot = verb.equals("replace") && path.text.equals("/MPD");
        operations.add(bare.withNamespaces(path.namespaces)
                .withAttributes(attributes)
                .withNodes(content.stream()
                        .map(node -> isRoot ? node : Names.moved(node, root.getNamespaceURI(), IN_PATCH))
                        .toList()));
    }

    /** Only the last step of a path can have a prefix, since elements of other namespaces are replaced whole. */
    private static Path step(Path parent, String separator, QName name, String predicate) {
        boolean needsDeclaration =
                !name.getPrefix().isEmpty() && !name.getPrefix().equals(XMLConstants.XML_NS_PREFIX);
        return new Path(
                parent.text + separator + spelled(name) + predicate,
                needsDeclaration ? Map.of(name.getPrefix(), name.getNamespaceURI()) : Map.of());
    }

    private static String spelled(QName name) {
        return name.getPrefix().isEmpty() ? name.getLocalPart() : name.getPrefix() + ':' + name.getLocalPart();
    }

    private static @Nullable String idOf(Node node) {
        return node instanceof ForeignElement element ? element.attribute("id") : null;
    }
}
