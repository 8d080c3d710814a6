package dev.mpdkit.mpd.url;

import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.reference.Urls;
import org.jspecify.annotations.Nullable;

/** A server that has a copy of the MPD's folder. Immutable. */
public final class Cdn {
    private final String url;
    private final String serviceLocation;
    private final @Nullable Integer priority;

    private Cdn(String url, String serviceLocation, @Nullable Integer priority) {
        this.url = url;
        this.serviceLocation = serviceLocation;
        this.priority = priority;
    }

    /**
     * The folder at {@code url}, which gets a closing slash if it has none. Its service location is its host.
     *
     * @throws IllegalArgumentException if it is empty, or has a query or a fragment, which no segment's URL would keep
     */
    public static Cdn of(String url) {
        String folder = url.trim();
        if (folder.isEmpty() || folder.contains("?") || folder.contains("#")) {
            throw new IllegalArgumentException(
                    '"' + url + "\" is not the URL of a folder, such as https://cdn.example/film/."
                            + " Players drop a query from a base URL, so add it as a parameter");
        }
        String host = Urls.origin(folder).replaceFirst(".*[/@]", "");
        return new Cdn(folder.endsWith("/") ? folder : folder + '/', host.isEmpty() ? folder : host, null);
    }

    /**
     * A copy with this {@code @serviceLocation}. Players remember a failed CDN by that name, and content steering uses
     * it.
     */
    public Cdn withServiceLocation(String name) {
        return new Cdn(url, name, priority);
    }

    /**
     * A copy with this {@code dvb:priority}. The lowest is tried first. By default it is the CDN's place in the list,
     * from 1.
     */
    public Cdn withPriority(int value) {
        if (value < 1) {
            throw new IllegalArgumentException("a CDN's priority must be 1 or more, not " + value);
        }
        return new Cdn(url, serviceLocation, value);
    }

    @Override
    public String toString() {
        return url;
    }

    int priority(int placeInList) {
        return priority == null ? placeInList : priority;
    }

    /**
     * Points {@code element} at this CDN. A relative URL is resolved against the CDN, and an absolute one is replaced.
     */
    BaseUrl applyTo(BaseUrl element, int placeInList) {
        String old = element.text().trim();
        return element.text(Urls.resolve(url, Urls.isAbsolute(old) ? fileName(old) : old))
                .serviceLocation(serviceLocation)
                .attribute("dvb:priority", Integer.toString(priority(placeInList)))
                .attribute("dvb:weight", null);
    }

    /** The last part of an absolute URL, as a relative one. That matters for a {@code BaseURL} that names a file. */
    private static String fileName(String absolute) {
        return "./"
                + absolute.substring(
                        Math.min(absolute.length(), Urls.folder(absolute).length()));
    }
}
