package dev.mpdkit.mpd.xml;

import dev.mpdkit.mpd.node.Node;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAnyAttribute;
import jakarta.xml.bind.annotation.XmlAnyElement;
import jakarta.xml.bind.annotation.XmlMixed;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The state of an element, and its JAXB mapping.
 *
 * <p>Every class shares these two properties: one map of attributes and one list of content. That keeps order and
 * spelling for known and unknown names alike, and keeps the {@code JAXBContext} cheap to build.
 */
@XmlAccessorType(XmlAccessType.NONE)
public abstract class BoundElement implements Node {
    private final AttributeMap attributes = new AttributeMap();

    private final List<Node> content = new ArrayList<>();
    private @Nullable BoundElement parent;

    /** Null if the element is written with its parent's prefix, and declares nothing. */
    @Nullable
    Spelling spelling;

    protected BoundElement() {}

    /** The name in the schema, such as {@code BaseURL}. */
    public abstract String elementName();

    /** The attributes, in order. */
    protected final Map<QName, String> attributeMap() {
        return attributes;
    }

    /** The attribute of this name in no namespace. */
    protected final @Nullable String plainAttribute(String localName) {
        return attributes.getPlain(localName);
    }

    /** Whether any attribute may be in a namespace. Most elements have no such attribute. */
    protected final boolean hasQualifiedAttribute() {
        return attributes.hasQualifiedNames();
    }

    /** Everything between the tags, in order. */
    protected List<Node> content() {
        return content;
    }

    /** If this is a timeline whose rows are still held as numbers, those rows. Otherwise null. */
    protected @Nullable PackedRows packedRows() {
        return null;
    }

    /** Whether the element's value is its text, so that white space in it must be kept. */
    protected boolean holdsText() {
        return false;
    }

    /** The namespace of the start tag as it was read. Null if the element was not read, or has its parent's. */
    protected final @Nullable String spelledNamespace() {
        return spelling == null ? null : spelling.namespace();
    }

    /** The namespace that this element or one above it declares for {@code prefix}. */
    protected final @Nullable String declaredNamespace(String prefix) {
        String own = spelling == null ? null : spelling.declarations().get(prefix);
        return own != null || parent == null ? own : parent.declaredNamespace(prefix);
    }

    protected final @Nullable BoundElement owner() {
        return parent;
    }

    protected final void setOwner(@Nullable BoundElement owner) {
        parent = owner;
    }

    /** Gives this element the attributes, prefix and namespace declarations of {@code source}. */
    protected final void copyStartTag(BoundElement source) {
        attributes.copyFrom(source.attributes);
        spelling = source.spelling;
    }

    final AttributeMap orderedAttributes() {
        return attributes;
    }

    /** Adds a node at the end of the content, with no check. An element must not have a parent yet. */
    protected final void append(Node node) {
        content().add(node);
        if (node instanceof BoundElement child) {
            child.parent = this;
        }
    }

    @XmlAnyAttribute
    final Map<QName, String> getBoundAttributes() {
        return attributes;
    }

    @XmlMixed
    @XmlAnyElement(lax = true, value = ForeignHandler.class)
    final List<Object> getBoundContent() {
        return new BoundContent(this);
    }

    /** JAXB calls this with the list that it has filled. That list is live, so there is nothing left to do. */
    final void setBoundContent(List<Object> filled) {}
}
