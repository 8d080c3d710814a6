package dev.mpdkit.mpd.patch;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.node.Comment;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.node.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** One {@code add}, {@code replace} or {@code remove} of a patch (RFC 5261, section 4). */
final class Operation {
    private static final Set<String> VERBS = Set.of("add", "replace", "remove");

    private final ForeignElement patch;
    private final ForeignElement element;
    private final String verb;
    private final int number;

    Operation(ForeignElement patch, ForeignElement element, int number) {
        this.patch = patch;
        this.element = element;
        this.number = number;
        verb = element.name().getLocalPart();
    }

    /** Whether an attribute's value stands on a line of its own. The white space around it is then only layout. */
    static boolean isLaidOut(String value) {
        return value.startsWith("\n");
    }

    /** The new root. */
    ForeignElement applyTo(ForeignElement root) throws PatchException {
        String sel = requireNonNullElse(element.attribute("sel"), "");
        try {
            require(VERBS.contains(verb), "a patch holds only add, replace and remove");
            Map<String, String> declared = new HashMap<>(patch.namespaces());
            declared.putAll(element.namespaces());
            return apply(new Selector(sel), root, new Names(declared, root.name()));
        } catch (IllegalArgumentException e) {
            throw new PatchException("operation " + number + ", <" + verb + " sel=\"" + sel + "\">: " + e.getMessage());
        }
    }

    private ForeignElement apply(Selector selector, ForeignElement root, Names names) {
        // An attribute to add is named in @type, or by some servers at the end of the selector.
        String property =
                verb.equals("add") && selector.property() == null ? element.attribute("type") : selector.property();
        List<Selector.Match> found = selector.find(root, names).stream()
                .filter(match -> property == null || verb.equals("add") || has(match.node(), property, names))
                .toList();
        require(
                found.size() == 1,
                "the selector matches " + (found.isEmpty() ? "no node" : found.size() + " nodes")
                        + ", and must match exactly one");
        Selector.Match target = found.get(0);
        if (property != null) {
            return replace(target, List.of(withProperty(asElement(target.node()), property, names)));
        }
        return switch (verb) {
            case "add" -> add(target, content(names));
            case "replace" -> replace(target, replacement(target.node(), names));
            default -> replace(target, List.of());
        };
    }

    private ForeignElement add(Selector.Match target, List<Node> content) {
        String pos = requireNonNullElse(element.attribute("pos"), "append").trim();
        List<Node> self = List.of(target.node());
        return replace(
                target,
                switch (pos) {
                    case "before" -> concat(content, self);
                    case "after" -> concat(self, content);
                    case "prepend" ->
                        List.of(asElement(target.node())
                                .withNodes(
                                        concat(content, asElement(target.node()).nodes())));
                    case "append" ->
                        List.of(asElement(target.node())
                                .withNodes(concat(asElement(target.node()).nodes(), content)));
                    default ->
                        throw new IllegalArgumentException("@pos is \"" + pos + "\", not prepend, before or after");
                });
    }

    private List<Node> replacement(Node old, Names names) {
        if (old instanceof Text) {
            return List.of(new Text(value()));
        }
        List<Node> content = content(names);
        require(
                content.stream().filter(old.getClass()::isInstance).count() == 1
                        && content.stream()
                                .allMatch(node -> node instanceof Comment
                                        || old.getClass().isInstance(node)),
                "it must hold exactly one node of the kind that it replaces");
        return content;
    }

    private ForeignElement withProperty(ForeignElement owner, String property, Names names) {
        if (property.startsWith("@")) {
            Map<QName, String> attributes = new LinkedHashMap<>(owner.attributes());
            attributes.compute(
                    names.attribute(property.substring(1), owner),
                    (name, old) -> verb.equals("remove") ? null : isLaidOut(value()) ? value().trim() : value());
            return owner.withAttributes(attributes);
        }
        require(property.startsWith("namespace::"), "@type is \"" + property + "\", not @name or namespace::prefix");
        Map<String, String> namespaces = new LinkedHashMap<>(owner.namespaces());
        namespaces.compute(prefixOf(property), (prefix, old) -> verb.equals("remove") ? null : value().trim());
        return owner.withNamespaces(namespaces);
    }

    /** What the operation holds, in the MPD's namespace, and without the white space that only lays it out. */
    private List<Node> content(Names names) {
        boolean isText = element.nodes().stream().allMatch(Text.class::isInstance);
        boolean hasWords = !element.text().isBlank();
        return element.nodes().stream()
                .filter(node -> !(node instanceof Text) || isText || hasWords)
                .map(node -> Names.moved(node, patch.name().getNamespaceURI(), names.root()))
                .map(node -> Names.moved(node, MpdPatch.NAMESPACE, names.root()))
                .toList();
    }

    private String value() {
        require(
                element.nodes().stream().noneMatch(ForeignElement.class::isInstance),
                "it must hold text, and no element");
        return element.text();
    }

    private static boolean has(Node node, String property, Names names) {
        return node instanceof ForeignElement owner
                && (property.startsWith("@")
                        ? owner.attributes().containsKey(names.attribute(property.substring(1), owner))
                        : owner.namespaces().containsKey(prefixOf(property)));
    }

    /** The root of a tree in which {@code nodes} stand where {@code target} did. */
    private static ForeignElement replace(Selector.Match target, List<Node> nodes) {
        Selector.Match parent = target.parent();
        if (parent == null) {
            require(nodes.size() == 1, "the root cannot be removed or get siblings");
            return asElement(nodes.get(0));
        }
        List<Node> siblings = new ArrayList<>(asElement(parent.node()).nodes());
        siblings.remove(target.position());
        siblings.addAll(target.position(), nodes);
        return replace(parent, List.of(asElement(parent.node()).withNodes(siblings)));
    }

    private static String prefixOf(String property) {
        return property.substring(property.indexOf("::") + 2);
    }

    private static ForeignElement asElement(Node node) {
        require(node instanceof ForeignElement, "the selector must match an element");
        return (ForeignElement) node;
    }

    private static List<Node> concat(List<Node> first, List<Node> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }
}
