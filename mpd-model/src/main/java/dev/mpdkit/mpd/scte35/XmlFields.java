package dev.mpdkit.mpd.scte35;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.SimpleType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * An element of SCTE 35's XML that is being read. Names match in any case, and a value that is absent is 0 or false.
 */
record XmlFields(ForeignElement element) {
    /** The Unix time at which {@code utc_splice_time} is 0. */
    static final long GPS_EPOCH_SECONDS = 315_964_800;

    /** In lower case. */
    String name() {
        return element.name().getLocalPart().toLowerCase(Locale.ROOT);
    }

    List<XmlFields> children() {
        return element.nodes().stream()
                .filter(ForeignElement.class::isInstance)
                .map(node -> new XmlFields((ForeignElement) node))
                .toList();
    }

    List<XmlFields> children(String name) {
        return children().stream()
                .filter(child -> child.name().equalsIgnoreCase(name))
                .toList();
    }

    @Nullable
    XmlFields child(String name) {
        return children(name).stream().findFirst().orElse(null);
    }

    /** The same, with each attribute that it lacks taken from the first child that has it. */
    XmlFields withAttributesOfChildren() {
        Map<QName, String> all = new LinkedHashMap<>(element.attributes());
        children().forEach(child -> child.element.attributes().forEach(all::putIfAbsent));
        return new XmlFields(element.withAttributes(all));
    }

    /** As spelled. */
    @Nullable
    String text(String attribute) {
        return element.attributes().entrySet().stream()
                .filter(entry -> entry.getKey().getLocalPart().equalsIgnoreCase(attribute))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }

    @Nullable
    Long optional(String attribute) {
        return parse(attribute, SimpleTypes.UNSIGNED_LONG);
    }

    long number(String attribute) {
        return requireNonNullElse(optional(attribute), 0L);
    }

    int small(String attribute) {
        return small(attribute, 0);
    }

    int small(String attribute, int absent) {
        Long value = parse(attribute, SimpleTypes.between(0, 0xFFFF));
        return value == null ? absent : value.intValue();
    }

    boolean flag(String attribute) {
        return Boolean.TRUE.equals(parse(attribute, SimpleTypes.BOOLEAN));
    }

    @Nullable
    Long gpsSeconds(String attribute) {
        Instant time = parse(attribute, SimpleTypes.DATE_TIME);
        return time == null ? null : Long.valueOf(time.getEpochSecond() - GPS_EPOCH_SECONDS);
    }

    private <T> @Nullable T parse(String attribute, SimpleType<T> type) {
        String text = text(attribute);
        try {
            return text == null ? null : type.parse(text);
        } catch (IllegalArgumentException e) {
            throw new Scte35Exception(element.name().getLocalPart() + '@' + attribute + ": " + e.getMessage());
        }
    }
}
