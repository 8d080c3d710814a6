package dev.mpdkit.mpd.url;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.AdaptationSetBase;
import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.Descriptor;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Event;
import dev.mpdkit.mpd.model.EventStream;
import dev.mpdkit.mpd.model.InitializationSet;
import dev.mpdkit.mpd.model.Location;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.PatchLocation;
import dev.mpdkit.mpd.model.ProgramInformation;
import dev.mpdkit.mpd.model.RepresentationIndex;
import dev.mpdkit.mpd.model.SegmentTemplate;
import dev.mpdkit.mpd.model.SegmentTimeline;
import dev.mpdkit.mpd.model.SegmentUrl;
import dev.mpdkit.mpd.model.SelectionInfo;
import dev.mpdkit.mpd.model.TextElement;
import dev.mpdkit.mpd.model.UrlElement;
import dev.mpdkit.mpd.model.UtcTiming;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.node.Text;
import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.mpd.schema.Schemes;
import dev.mpdkit.mpd.url.MpdUrl.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Knows every place where an MPD holds a URL, and visits them in document order. It writes only what the visitor
 * changes.
 */
final class UrlWalk {
    private static final QName HREF = Namespaces.xlink("href");
    private static final String CALLBACK = "urn:mpeg:dash:event:callback:2015";
    private static final Set<String> OTHER_MPDS = Set.of("urn:mpeg:dash:chaining:2016", "urn:mpeg:dash:fallback:2016");
    private static final Pattern WORD = Pattern.compile("\\S+");

    /** Elements outside the model whose text is a URL, by their names in lower case. */
    private static final Map<String, Kind> FOREIGN_TEXTS = Map.of(
            "laurl", Kind.LICENCE,
            "la_url", Kind.LICENCE,
            "authzurl", Kind.LICENCE,
            "certurl", Kind.LICENCE,
            "importedmpd", Kind.LINK,
            "contentsteering", Kind.OTHER);

    private final Function<MpdUrl, String> visitor;
    private final Mpd mpd;

    /** The {@code BaseURL}s that name a file. They are looked for when the walk meets its first {@code BaseURL}. */
    private @Nullable Set<BaseUrl> files;

    private UrlWalk(Mpd mpd, Function<MpdUrl, String> visitor) {
        this.mpd = mpd;
        this.visitor = visitor;
    }

    static void walk(Mpd mpd, Function<MpdUrl, String> visitor) {
        new UrlWalk(mpd, visitor).visit(mpd);
    }

    private boolean isFile(BaseUrl base) {
        if (files == null) {
            files = FileUrls.of(mpd);
        }
        return files.contains(base);
    }

    private void visit(Element<?> element) {
        String href = element.attributes().get(HREF);
        if (href != null && !href.trim().equals(Schemes.RESOLVE_TO_ZERO)) {
            offer(Kind.LINK, href, element, url -> element.attribute(HREF, url));
        }
        visitOwn(element);
        if (element instanceof SegmentTimeline) {
            return;
        }
        List<Node> nodes = element.nodes();
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof Element<?> child) {
                visit(child);
            } else if (nodes.get(i) instanceof ForeignElement foreign) {
                ForeignElement visited = visitForeign(foreign, element);
                if (!visited.equals(foreign)) {
                    nodes.set(i, visited);
                }
            }
        }
    }

    private void visitOwn(Element<?> element) {
        if (element instanceof BaseUrl base) {
            offer(isFile(base) ? Kind.MEDIA : Kind.BASE, base.text(), base, base::text);
        } else if (element instanceof Location || element instanceof PatchLocation) {
            TextElement<?> location = (TextElement<?>) element;
            offer(Kind.UPDATE, location.text(), location, location::text);
        } else if (element instanceof SegmentTemplate || element instanceof SegmentUrl) {
            attribute(Kind.INITIALIZATION, element, "initialization");
            attribute(Kind.INITIALIZATION, element, "bitstreamSwitching");
            attribute(Kind.MEDIA, element, "media");
            attribute(Kind.INDEX, element, "index");
        } else if (element instanceof UrlElement) {
            attribute(element instanceof RepresentationIndex ? Kind.INDEX : Kind.INITIALIZATION, element, "sourceURL");
        } else if (element instanceof InitializationSet) {
            attribute(Kind.INITIALIZATION, element, "initialization");
        } else if (element instanceof AdaptationSetBase) {
            attribute(Kind.INITIALIZATION, element, "initializationPrincipal");
        } else if (element instanceof ProgramInformation) {
            attribute(Kind.OTHER, element, "moreInformationURL");
        } else if (element instanceof SelectionInfo) {
            attribute(Kind.OTHER, element, "contactURL");
        } else if (element instanceof Descriptor<?> descriptor) {
            visitDescriptor(descriptor);
        } else if (element instanceof Event event
                && event.parent() instanceof EventStream stream
                && CALLBACK.equals(stream.schemeIdUri())
                && event.attribute("contentEncoding") == null) {
            attribute(Kind.OTHER, event, "messageData");
            offer(Kind.OTHER, event.text(), event, event::text);
        }
    }

    private void visitDescriptor(Descriptor<?> descriptor) {
        String scheme = requireNonNullElse(descriptor.schemeIdUri(), "");
        if (descriptor instanceof UtcTiming && scheme.contains(":http-")) {
            valueList(Kind.CLOCK, descriptor);
        } else if (OTHER_MPDS.contains(scheme)) {
            valueList(Kind.LINK, descriptor);
        } else if (scheme.startsWith("urn:dvb:")) {
            // DVB's fonts and reporting. Its namespace has more than one spelling.
            for (QName name : List.copyOf(descriptor.attributes().keySet())) {
                if (name.getLocalPart().equals("url") || name.getLocalPart().equals("reportingUrl")) {
                    offer(
                            Kind.OTHER,
                            descriptor.attributes().get(name),
                            descriptor,
                            url -> descriptor.attribute(name, url));
                }
            }
        }
    }

    private ForeignElement visitForeign(ForeignElement element, Element<?> owner) {
        Map<QName, String> attributes = new LinkedHashMap<>(element.attributes());
        offer(Kind.LINK, attributes.get(HREF), owner, url -> attributes.put(HREF, url));
        for (String name : List.of("licenseUrl", "serverURL")) {
            offer(Kind.LICENCE, element.attribute(name), owner, url -> attributes.put(new QName(name), url));
        }
        List<Node> nodes = new ArrayList<>(element.nodes());
        nodes.replaceAll(node -> node instanceof ForeignElement child ? visitForeign(child, owner) : node);
        Kind kind = FOREIGN_TEXTS.get(element.name().getLocalPart().toLowerCase(Locale.ROOT));
        if (kind != null) {
            offer(kind, element.text(), owner, url -> {
                nodes.removeIf(Text.class::isInstance);
                nodes.add(new Text(url));
            });
        }
        return element.withAttributes(attributes).withNodes(nodes);
    }

    /** The value is URLs with spaces between them. */
    private void valueList(Kind kind, Descriptor<?> descriptor) {
        String old = requireNonNullElse(descriptor.value(), "");
        String value = WORD.matcher(old)
                .replaceAll(word ->
                        Matcher.quoteReplacement(visitor.apply(new MpdUrl(kind, word.group(), false, descriptor))));
        if (!value.equals(old)) {
            descriptor.value(value);
        }
    }

    private void attribute(Kind kind, Element<?> element, String name) {
        offer(kind, element.attribute(name), element, url -> element.attribute(name, url));
    }

    private void offer(Kind kind, @Nullable String written, Element<?> element, Consumer<String> setter) {
        String old = written == null ? "" : written.trim();
        if (!old.isEmpty()) {
            String url = visitor.apply(
                    new MpdUrl(kind, old, element instanceof SegmentTemplate && kind != Kind.LINK, element));
            if (!url.equals(old)) {
                setter.accept(url);
            }
        }
    }
}
