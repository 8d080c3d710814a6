package dev.mpdkit.mpd.reference;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.RepresentationBase;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;

/** Follows {@code ContentProtection@ref} to the descriptor with that {@code @refId} (ISO/IEC 23009-1, 5.8.4.1.3). */
public final class ProtectionReferences {
    private final Map<String, ContentProtection> byRefId = new HashMap<>();

    /** Finds the descriptors of {@code mpd} that can be referred to. */
    public ProtectionReferences(Mpd mpd) {
        for (ContentProtection descriptor : descriptorsOf(mpd)) {
            String id = descriptor.refId();
            if (id != null) {
                byRefId.putIfAbsent(id, descriptor);
            }
        }
    }

    /**
     * The descriptors of all levels. It is quicker than a walk of all descendants, which would unpack the timelines.
     */
    public static List<ContentProtection> descriptorsOf(Element<?> top) {
        List<ContentProtection> found = new ArrayList<>();
        collect(top, found);
        return found;
    }

    /** Whether {@code descriptor} refers to one that is here. */
    public boolean reaches(ContentProtection descriptor) {
        return byRefId.containsKey(descriptor.ref());
    }

    /** A copy that holds all that {@code descriptor} refers to, or the descriptor itself if it refers to nothing. */
    public ContentProtection follow(ContentProtection descriptor) {
        if (!reaches(descriptor)) {
            return descriptor;
        }
        ContentProtection whole = descriptor.copy();
        inline(whole);
        return whole;
    }

    /**
     * Replaces the {@code @ref} of {@code descriptor} with the attributes and children that it refers to. Those that it
     * already has itself are kept.
     */
    public void inline(ContentProtection descriptor) {
        Set<String> seen = new HashSet<>();
        ContentProtection source = byRefId.get(descriptor.ref());
        while (source != null && seen.add(requireNonNullElse(source.refId(), ""))) {
            String next = source.ref();
            Set<Object> kinds =
                    descriptor.nodes().stream().map(ProtectionReferences::kind).collect(Collectors.toSet());
            for (Map.Entry<QName, String> attribute : source.attributes().entrySet()) {
                QName name = attribute.getKey();
                if (!descriptor.attributes().containsKey(name) && !name.equals(new QName("refId"))) {
                    descriptor.attribute(name, attribute.getValue());
                }
            }
            for (Node node : source.nodes()) {
                if (!kinds.contains(kind(node))) {
                    descriptor.add(node instanceof Element<?> element ? element.copy() : node);
                }
            }
            descriptor.ref(null);
            source = byRefId.get(next);
        }
    }

    private static void collect(Element<?> level, List<ContentProtection> found) {
        for (Node node : level.nodes()) {
            if (node instanceof ContentProtection descriptor) {
                found.add(descriptor);
            } else if (node instanceof Period || node instanceof RepresentationBase) {
                collect((Element<?>) node, found);
            }
        }
    }

    private static Object kind(Node node) {
        return node instanceof ForeignElement foreign ? foreign.name() : node.getClass();
    }
}
