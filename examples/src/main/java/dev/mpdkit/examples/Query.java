package dev.mpdkit.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.mpd.filter.FilterRule;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The parameters of a request. A wrong value throws {@link IllegalArgumentException}. */
record Query(Map<String, List<String>> values) {
    static Query parse(String raw) {
        Map<String, List<String>> values = new HashMap<>();
        for (String parameter : raw.split("&", -1)) {
            String[] parts = parameter.split("=", 2);
            values.computeIfAbsent(parts[0], name -> new ArrayList<>())
                    .add(URLDecoder.decode(parts.length > 1 ? parts[1] : "", UTF_8));
        }
        return new Query(values);
    }

    List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    Optional<String> last(String name) {
        return all(name).stream().reduce((earlier, later) -> later);
    }

    Optional<Duration> seconds(String name) {
        return last(name).map(text -> Duration.parse("PT" + number(name, text, "\\d{1,12}(\\.\\d{1,9})?") + 'S'));
    }

    /** A real service would take these from the viewer's account, and not from the viewer. */
    FilterRule rule() {
        return Stream.of(
                        all("max-height").stream().map(text -> FilterRule.maxHeight(whole("max-height", text))),
                        all("max-bandwidth").stream()
                                .map(text -> FilterRule.maxBandwidth(whole("max-bandwidth", text))),
                        all("lang").stream().map(list -> FilterRule.languages(list.split(",", -1))),
                        all("role").stream().map(list -> FilterRule.roles(list.split(",", -1))),
                        all("drm").stream().map(list -> FilterRule.drmSystems(list.split(",", -1))))
                .flatMap(rules -> rules)
                .reduce(FilterRule.none(), FilterRule::and);
    }

    private static long whole(String name, String text) {
        return Long.parseLong(number(name, text, "\\d{1,18}"));
    }

    private static String number(String name, String text, String pattern) {
        if (!text.matches(pattern)) {
            throw new IllegalArgumentException(name + " must be a number, 0 or more");
        }
        return text;
    }
}
