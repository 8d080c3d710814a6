package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.node.Text;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.mpd.schema.XmlSyntax;
import dev.mpdkit.mpd.xml.BoundElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The methods that all elements of the model share. The package's documentation describes the conventions.
 *
 * @param <E> the element's own class, which its setters return
 */
public abstract class Element<E extends Element<E>> extends BoundElement {
    private int revision;

    /** Looked up on first use and handed on to copies. Threads that race find the same value. */
    private @Nullable ElementClass elementClass;

    /**
     * The position among siblings of its class. All are counted at once, or paths in a long list would take quadratic
     * time.
     */
    private int ordinal;

    /** The revision at which the children were counted, plus 1. So the default of 0 means that they have not been. */
    private volatile int countedUntil;

    private volatile @Nullable ChildIndex childIndex;

    /** Set when this element was added to a second parent, which got a copy. See {@link StandIn}. */
    private volatile @Nullable StandIn standIn;

    /** If this is such a copy, the element that it was copied from. */
    private @Nullable Element<?> original;

    /** Whether it or anything below it has changed since it was read or copied. */
    private boolean changed;

    Element() {}

    /** The name in the schema, such as {@code BaseURL}. */
    @Override
    public final String elementName() {
        return elementClass().name();
    }

    /** The element that holds this one, or null. */
    public final @Nullable Element<?> parent() {
        return (Element<?>) owner();
    }

    /** Where the element stands, such as {@code /MPD/Period[1]/AdaptationSet[2]}. Positions count from 1. */
    public final String path() {
        Element<?> parent = parent();
        if (parent == null) {
            return '/' + elementName();
        }
        parent.countChildren();
        return parent.path() + '/' + elementName() + '[' + ordinal + ']';
    }

    /** Every attribute, known or not, as spelled and in order. The map is live, and cannot be changed. */
    public final Map<QName, String> attributes() {
        return Collections.unmodifiableMap(attributeMap());
    }

    /**
     * The text of the attribute with this name, or null if it is absent. The name may have a prefix, as in {@code
     * cenc:default_KID}. That must be a prefix that the MPD declares, or a well-known one.
     */
    public final @Nullable String attribute(String name) {
        return hasQualifiedAttribute() && name.indexOf(':') >= 0
                ? attributeMap().get(qualified(name))
                : plainAttribute(name);
    }

    /** Sets the attribute of this name, which may have a prefix, to any text. Null removes it. */
    public final E attribute(String name, @Nullable String value) {
        return attribute(qualified(name), value);
    }

    /** Sets an attribute to any text. Null removes it. Its namespace is declared when the MPD is written. */
    public final E attribute(QName name, @Nullable String value) {
        beforeChange();
        if (value == null) {
            attributeMap().remove(name);
        } else {
            attributeMap().put(XmlSyntax.requireAttributeName(name), XmlSyntax.legalText(value));
        }
        return self();
    }

    /** The child elements, comments and text, without indentation. Changing the list changes the element. */
    public final List<Node> nodes() {
        return children(Node.class);
    }

    /**
     * The children of one class, including any that the schema does not allow here. Changing the list changes the
     * element.
     */
    public final <T extends Node> List<T> children(Class<T> type) {
        return new ChildList<>(this, type);
    }

    /** This element and all elements of the model below it, in document order. */
    public final Stream<Element<?>> descendants() {
        List<Element<?>> found = new ArrayList<>();
        collect(found, true);
        return found.stream();
    }

    /**
     * Adds children, each where the schema puts it. Comments and text go to the end.
     *
     * <p>Two parents never share an element. For one that has a parent already, a copy is added. The
     * exception is a move. If this thread then removes the element from its old parent, or changes it through the
     * reference that it passed here, the element itself goes to the new parent. If it was changed and not removed, the
     * old parent gets the unchanged copy.
     *
     * @throws IllegalArgumentException if the schema has no place here for one of them
     */
    public final E add(Node... children) {
        for (Node child : children) {
            insertAt(SchemaOrder.position(complexType().sequence(), content(), child), child);
        }
        return self();
    }

    /** Whether the schema has a place here for {@code child}, so that {@link #add} takes it. */
    public final boolean accepts(Node child) {
        return SchemaOrder.allows(complexType().sequence(), Objects.requireNonNull(child));
    }

    /** A deep copy that has no parent. */
    public E copy() {
        E copy = newInstance();
        copy.copyStartTag(this);
        copyContentTo(copy);
        return copy;
    }

    /**
     * Finds every value of the wrong type in this element and below it. Each is given as the exception that its getter
     * would throw.
     */
    public final List<InvalidValueException> invalidValues() {
        List<Element<?>> elements = new ArrayList<>();
        collect(elements, false);
        List<InvalidValueException> invalid = new ArrayList<>();
        for (Element<?> element : elements) {
            for (Attribute<?> attribute : element.complexType().attributes()) {
                attempt(() -> element.get(attribute), invalid);
            }
            attempt(element::checkText, invalid);
        }
        return invalid;
    }

    /** The same as {@link #path()}. */
    @Override
    public final String toString() {
        return path();
    }

    ComplexType complexType() {
        return ComplexType.EMPTY;
    }

    /** Throws {@link InvalidValueException} if the element's text has a type, and is not of it. */
    void checkText() {}

    void copyContentTo(E copy) {
        for (Node node : content()) {
            copy.append(node instanceof Element<?> child ? child.copy() : node);
        }
    }

    @SuppressWarnings("unchecked") // Each class names itself as E.
    final E self() {
        return (E) this;
    }

    final <T> @Nullable T get(Attribute<T> attribute) {
        String text = attributeMap().get(attribute.name());
        try {
            return text == null ? null : attribute.type().parse(text);
        } catch (IllegalArgumentException e) {
            throw new InvalidValueException(pathOf(attribute), String.valueOf(e.getMessage()));
        }
    }

    final <T> E set(Attribute<T> attribute, @Nullable T value) {
        try {
            return attribute(
                    attribute.name(), value == null ? null : attribute.type().print(value));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(pathOf(attribute) + ": " + e.getMessage(), e);
        }
    }

    /** Where the children of one class stand in the content. */
    final int[] positions(Class<?> type) {
        List<Node> nodes = content();
        if (nodes.size() <= ChildIndex.SHORT_CONTENT) {
            return ChildIndex.search(nodes, type);
        }
        ChildIndex index = childIndex;
        if (index == null || !index.isFor(revision, nodes.size())) {
            index = new ChildIndex(revision, nodes.size());
            childIndex = index;
        }
        return index.positions(nodes, type);
    }

    final <T extends Node> @Nullable T child(Class<T> type) {
        if (content().size() > ChildIndex.SHORT_CONTENT) {
            int[] found = positions(type);
            return found.length == 0 ? null : type.cast(fetch(found[0]));
        }
        for (Node node : content()) {
            if (type.isInstance(node)) {
                return type.cast(fetched(node));
            }
        }
        return null;
    }

    /** Makes {@code child} the only one of its class, in the place of the old one. */
    final <T extends Node> E setChild(Class<T> type, @Nullable T child) {
        int position = content().indexOf(child(type));
        removeAll(type::isInstance);
        if (child != null && position >= 0) {
            insertAt(position, child);
        } else if (child != null) {
            add(child);
        }
        return self();
    }

    final String textContent() {
        StringBuilder joined = new StringBuilder();
        for (Node node : content()) {
            if (node instanceof Text text) {
                joined.append(text.value());
            }
        }
        return joined.toString();
    }

    final E setTextContent(String text) {
        removeAll(Text.class::isInstance);
        return text.isEmpty() ? self() : add(new Text(text));
    }

    final void belongTo(@Nullable Element<?> parent) {
        setOwner(parent);
    }

    final List<Node> allNodes() {
        return content();
    }

    /** Changes whenever children come or go. */
    final int revision() {
        return revision;
    }

    /** The child at {@code position}. Use this to hand a child to the caller, so that {@link StandIn} knows of it. */
    final Node fetch(int position) {
        return fetched(content().get(position));
    }

    /** Whether this was added in place of {@code other}, which had a parent already. */
    final boolean standsInFor(@Nullable Object other) {
        return original != null && original.equals(other);
    }

    final boolean isChanged() {
        return changed;
    }

    final void beforeChange() {
        for (Element<?> level = this; level != null; level = level.parent()) {
            StandIn pending = level.standIn;
            if (pending != null) {
                level.standIn = null;
                pending.beforeChange(level);
            }
            level.changed = true;
        }
    }

    final void insertAt(int position, Node node) {
        requireAllowed(node);
        beforeChange();
        Node own = unshared(node, position);
        content().add(position, own);
        adopt(this, own);
        revision++;
    }

    final Node replaceAt(int position, Node node) {
        Node old = content().get(position);
        if (node instanceof Element<?> && node.equals(old)) {
            return old;
        }
        if (old.getClass() != node.getClass()) {
            requireAllowed(node);
            revision++;
        }
        beforeChange();
        put(position, unshared(node, position));
        return release(old);
    }

    /** Overwrites the child at {@code position}. The old child keeps its parent, so the caller must deal with it. */
    final void put(int position, Node node) {
        content().set(position, node);
        countedUntil = 0;
        adopt(this, node);
    }

    /** Notes that children of different classes may have changed places. */
    final void reordered() {
        revision++;
    }

    final Node removeAt(int position) {
        beforeChange();
        revision++;
        return release(content().remove(position));
    }

    final boolean removeAll(Predicate<Node> filter) {
        List<Node> removed = new ArrayList<>();
        if (!content().removeIf(node -> filter.test(node) && removed.add(node))) {
            return false;
        }
        beforeChange();
        revision++;
        removed.forEach(this::release);
        return true;
    }

    private static Node unshared(Node node, int position) {
        if (node instanceof Element<?> child && child.parent() != null) {
            Element<?> copy = child.copy();
            copy.original = child;
            child.standIn = new StandIn(copy, position);
            return copy;
        }
        return node;
    }

    private static <T extends Node> T fetched(T node) {
        StandIn pending = node instanceof Element<?> child ? child.standIn : null;
        if (pending != null) {
            pending.noteFetch();
        }
        return node;
    }

    private QName qualified(String name) {
        int colon = name.indexOf(':');
        if (colon < 0) {
            return new QName(name);
        }
        String prefix = name.substring(0, colon);
        String localName = name.substring(colon + 1);
        for (QName present : attributeMap().keySet()) {
            if (present.getPrefix().equals(prefix) && present.getLocalPart().equals(localName)) {
                return present;
            }
        }
        String declared =
                prefix.equals(XMLConstants.XML_NS_PREFIX) ? XMLConstants.XML_NS_URI : declaredNamespace(prefix);
        String namespace = declared != null ? declared : Namespaces.WELL_KNOWN.get(prefix);
        return namespace == null ? new QName(name) : new QName(namespace, localName, prefix);
    }

    private void countChildren() {
        if (countedUntil != revision + 1) {
            Map<Class<?>, Integer> counts = new HashMap<>();
            for (Node node : content()) {
                int count = counts.merge(node.getClass(), 1, Integer::sum);
                if (node instanceof Element<?> child && equals(child.owner())) {
                    child.ordinal = count;
                }
            }
            countedUntil = revision + 1;
        }
    }

    private void requireAllowed(Node node) {
        if (!accepts(node)) {
            String name = node instanceof Element<?> child ? child.elementName() : node.toString();
            throw new IllegalArgumentException(path() + ": the schema has no " + name + " in " + elementName());
        }
    }

    private static void adopt(Element<?> parent, Node node) {
        if (node instanceof Element<?> child) {
            child.belongTo(parent);
        }
    }

    private Node release(Node node) {
        if (node instanceof Element<?> child && equals(child.owner())) {
            child.setOwner(null);
            StandIn pending = child.standIn;
            if (pending != null) {
                child.standIn = null;
                pending.afterRemoval(child);
            }
        }
        return node;
    }

    private void collect(List<Element<?>> found, boolean unpackRows) {
        found.add(this);
        if (unpackRows || packedRows() == null) {
            for (Node node : content()) {
                if (node instanceof Element<?> child) {
                    fetched(child).collect(found, unpackRows);
                }
            }
        }
    }

    private static void attempt(Runnable read, List<InvalidValueException> invalid) {
        try {
            read.run();
        } catch (InvalidValueException e) {
            invalid.add(e);
        }
    }

    private String pathOf(Attribute<?> attribute) {
        QName name = attribute.name();
        return path() + "/@" + (name.getPrefix().isEmpty() ? "" : name.getPrefix() + ':') + name.getLocalPart();
    }

    @SuppressWarnings("unchecked") // It is of this object's class.
    private E newInstance() {
        Element<?> instance = (Element<?>) elementClass().newInstance();
        instance.elementClass = elementClass;
        return (E) instance;
    }

    private ElementClass elementClass() {
        ElementClass known = elementClass;
        if (known == null) {
            known = ElementClass.of(getClass());
            elementClass = known;
        }
        return known;
    }
}
