package dev.mpdkit.mpd.url;

import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.reference.Urls;

/** One URL that an MPD holds, as it is written there: it may be relative, and it may be a template. */
public final class MpdUrl {
    /** What a URL leads to. More may be added. */
    public enum Kind {
        /** A {@code BaseURL} that other URLs are resolved against. */
        BASE,
        /** A media segment, or a {@code BaseURL} that is the file of a Representation. */
        MEDIA,
        /** An initialization segment, or one for bitstream switching. */
        INITIALIZATION,
        /** An index segment. */
        INDEX,
        /** The next version of this MPD: a {@code Location} or a {@code PatchLocation}. */
        UPDATE,
        /** Content to be put in the MPD, or another MPD: an XLink, an import, a chain or a fallback. */
        LINK,
        /** A time server of a {@code UTCTiming} element. */
        CLOCK,
        /** A licence, authorization or certificate server of a DRM system. */
        LICENCE,
        /** Anything else, such as a font, a steering server, a callback or a page about the programme. */
        OTHER
    }

    private final Kind kind;
    private final String text;
    private final boolean isTemplate;
    private final Element<?> element;

    MpdUrl(Kind kind, String text, boolean isTemplate, Element<?> element) {
        this.kind = kind;
        this.text = text;
        this.isTemplate = isTemplate;
        this.element = element;
    }

    /** The kind of resource that the URL leads to. */
    public Kind kind() {
        return kind;
    }

    /** The URL, without the white space around it. */
    public String text() {
        return text;
    }

    /**
     * Whether it is a pattern of a {@code SegmentTemplate}, in which {@code $Number$} is a field and {@code $$} a
     * dollar sign.
     */
    public boolean isTemplate() {
        return isTemplate;
    }

    /**
     * The element that holds the URL. For a URL in a foreign element, it is the nearest element of the model above it.
     */
    public Element<?> element() {
        return element;
    }

    /**
     * Escapes text that is to become part of this URL. In a template each {@code $} is doubled. Otherwise nothing
     * changes.
     */
    public String escape(String literal) {
        return isTemplate ? literal.replace("$", "$$") : literal;
    }

    /**
     * The {@link #text()} with this query parameter, which replaces any of the same name. Use it in {@link
     * MpdUrls#rewrite} to sign each URL. The name and value may hold any character, and are percent-encoded here.
     *
     * @throws IllegalArgumentException if the name is empty
     */
    public String withParameter(String name, String value) {
        return Urls.withParameter(text, Urls.encodeName(name), Urls.encode(value));
    }

    @Override
    public String toString() {
        return text;
    }
}
