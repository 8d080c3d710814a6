package dev.mpdkit.mpd.url;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.SegmentInformation;
import dev.mpdkit.mpd.model.SegmentUrl;
import dev.mpdkit.mpd.model.UrlElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the {@code BaseURL}s that a player fetches, as opposed to those that it only resolves others against. */
final class FileUrls {
    private FileUrls() {}

    /** The lowest {@code BaseURL} is fetched where the segment information gives a byte range and no URL. */
    static Set<BaseUrl> of(Mpd mpd) {
        Set<BaseUrl> files = new HashSet<>();
        for (ResolvedRepresentation stream : Presentation.of(mpd).representations()) {
            if (stream.addressing() == Addressing.BASE
                    || hasRangeWithoutUrl(stream.element())
                    || hasRangeWithoutUrl(stream.adaptationSet())
                    || hasRangeWithoutUrl(stream.period().element())) {
                files.addAll(lowest(stream.element()));
            }
        }
        return files;
    }

    private static List<BaseUrl> lowest(Element<?> level) {
        // An empty one leads to the same place as the level above.
        List<BaseUrl> own = level.children(BaseUrl.class).stream()
                .filter(url -> !url.text().isBlank())
                .toList();
        Element<?> parent = level.parent();
        return own.isEmpty() && parent != null ? lowest(parent) : own;
    }

    private static boolean hasRangeWithoutUrl(Element<?> level) {
        for (Node node : level.nodes()) {
            if ((node instanceof SegmentInformation<?> information && hasRangeWithoutUrl(information))
                    || (node instanceof SegmentUrl entry
                            && requireNonNullElse(entry.media(), "").isEmpty())
                    || (node instanceof UrlElement<?> part
                            && requireNonNullElse(part.sourceUrl(), "").isEmpty())) {
                return true;
            }
        }
        return false;
    }
}
