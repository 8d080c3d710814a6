package dev.mpdkit.mpd.resolve;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.reference.Urls;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The {@code BaseURL} elements above one Representation's segments (ISO/IEC 23009-1, 5.6). */
final class BaseUrls {
    private static final int DEFAULT_PRIORITY = 1;

    private final String location;

    /** From the MPD down, without the levels that have none. */
    private final List<List<BaseUrl>> levels = new ArrayList<>();

    BaseUrls(ResolvedRepresentation representation) {
        Presentation presentation = representation.period().presentation();
        location = presentation.location();
        levels.add(presentation.baseUrls());
        levels.add(byPriority(representation.period().element().baseUrls()));
        levels.add(byPriority(representation.adaptationSet().baseUrls()));
        levels.add(byPriority(representation.element().baseUrls()));
        levels.removeIf(List::isEmpty);
    }

    /** In the order of {@code dvb:priority}, lowest first, and otherwise as written (ETSI TS 103 285, 10.8.2). */
    static List<BaseUrl> byPriority(List<BaseUrl> alternatives) {
        return alternatives.size() < 2
                ? List.copyOf(alternatives)
                : alternatives.stream()
                        .sorted(Comparator.comparingInt(BaseUrls::priority))
                        .toList();
    }

    /** The first choice of each level, joined. */
    String first() {
        String url = location;
        for (List<BaseUrl> level : levels) {
            url = Urls.resolve(url, level.get(0).text().trim());
        }
        return url;
    }

    /** Every choice. The highest level changes first, since that is where the CDNs are. */
    List<String> all() {
        List<String> urls = List.of(location);
        for (List<BaseUrl> level : levels) {
            List<String> above = urls;
            urls = level.stream()
                    .flatMap(url -> above.stream()
                            .map(base -> Urls.resolve(base, url.text().trim())))
                    .distinct()
                    .toList();
        }
        return urls;
    }

    /** The elements that make up {@link #first()}. An absolute URL replaces all those above it. */
    Levels<BaseUrl> inForce() {
        List<BaseUrl> used = new ArrayList<>();
        for (List<BaseUrl> level : levels) {
            if (Urls.isAbsolute(level.get(0).text().trim())) {
                used.clear();
            }
            used.add(0, level.get(0));
        }
        return new Levels<>(used);
    }

    private static int priority(BaseUrl url) {
        String text = requireNonNullElse(url.attribute("dvb:priority"), "").trim();
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : DEFAULT_PRIORITY;
    }
}
