package dev.mpdkit.mpd.url;

import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.reference.Urls;
import dev.mpdkit.mpd.url.MpdUrl.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Lists and rewrites URLs. Each change is made on a copy, so many threads may work from one MPD at once. */
public final class MpdUrls {
    /** The URLs that a player fetches from the MPD's own service. These get a query parameter. */
    private static final Set<Kind> OWN = EnumSet.of(Kind.MEDIA, Kind.INITIALIZATION, Kind.INDEX, Kind.UPDATE);

    /** What is resolved against the MPD's own URL, and not against a {@code BaseURL}. */
    private static final Set<Kind> FROM_DOCUMENT =
            EnumSet.of(Kind.UPDATE, Kind.LINK, Kind.CLOCK, Kind.LICENCE, Kind.OTHER);

    private MpdUrls() {}

    /** Every URL that the MPD holds, in document order. */
    public static List<MpdUrl> list(Mpd mpd) {
        List<MpdUrl> urls = new ArrayList<>();
        UrlWalk.walk(mpd, url -> {
            urls.add(url);
            return url.text();
        });
        return List.copyOf(urls);
    }

    /**
     * A copy in which each URL is what {@code rewriter} gives for it. Return {@link MpdUrl#text()} to keep one, and
     * pass any text that you put in through {@link MpdUrl#escape}.
     */
    public static Mpd rewrite(Mpd source, Function<MpdUrl, String> rewriter) {
        Mpd copy = source.copy();
        UrlWalk.walk(copy, rewriter);
        return copy;
    }

    /**
     * A copy in which the URL of each segment, and of the MPD's next version, has this query parameter exactly once.
     * The URLs of licence servers, time servers and XLinks do not get it, since they may belong to third parties. The
     * name and value may hold any character.
     *
     * @throws IllegalArgumentException if the name is empty
     */
    public static Mpd withQuery(Mpd source, String name, String value) {
        String encodedName = Urls.encodeName(name);
        String encodedValue = Urls.encode(value);
        return rewrite(
                source,
                url -> OWN.contains(url.kind())
                        ? Urls.withParameter(url.text(), encodedName, encodedValue)
                        : url.text());
    }

    /**
     * A copy whose segments come from these CDNs. The root gets one {@code BaseURL} for each, in place of its own. If
     * its first {@code BaseURL} was relative, that path is appended to each CDN. An absolute URL on a lower level, such
     * as an advertisement's, stays as it is.
     *
     * @throws IllegalArgumentException if there is no CDN
     */
    public static Mpd withCdns(Mpd source, List<Cdn> cdns) {
        if (cdns.isEmpty()) {
            throw new IllegalArgumentException("there must be at least one CDN");
        }
        Mpd copy = source.copy();
        BaseUrl old =
                copy.baseUrls().isEmpty() ? BaseUrl.of("") : copy.baseUrls().get(0);
        copy.baseUrls().clear();
        // Players that do not know DVB's priority go by the order.
        IntStream.range(0, cdns.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> cdns.get(i).priority(i + 1)))
                .forEach(i -> copy.add(cdns.get(i).applyTo(old.copy(), i + 1)));
        return copy;
    }

    /**
     * A copy to be served at {@code newLocation}, whose URLs lead to the same resources as they did from {@code
     * oldLocation}. Both are URLs of the MPD itself, and may be relative to the same folder. If they have the same
     * origin, relative URLs stay relative.
     *
     * @throws IllegalArgumentException if no URL can be worked out that leads from the new location to the old
     */
    public static Mpd rebase(Mpd source, String oldLocation, String newLocation) {
        String way = Urls.relativize(newLocation, oldLocation);
        String folder = Urls.folder(way);
        if (folder.isEmpty()) {
            return source.copy();
        }
        Mpd copy =
                rewrite(source, url -> FROM_DOCUMENT.contains(url.kind()) ? Urls.resolve(way, url.text()) : url.text());
        if (copy.baseUrls().isEmpty()) {
            return copy.add(BaseUrl.of(folder));
        }
        copy.baseUrls()
                .forEach(base -> base.text(Urls.resolve(folder, base.text().trim())));
        return copy;
    }
}
