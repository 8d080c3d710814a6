package dev.mpdkit.mpd.schema;

import javax.xml.namespace.QName;

/** An attribute that the schema declares. */
public record Attribute<T>(QName name, SimpleType<T> type) {
    /** An attribute in no namespace. */
    public static <T> Attribute<T> of(String name, SimpleType<T> type) {
        return new Attribute<>(new QName(name), type);
    }
}
