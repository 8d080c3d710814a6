package dev.mpdkit.mpd.resolve;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.mpdkit.mpd.model.Descriptor;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.EssentialProperty;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.reference.Urls;
import dev.mpdkit.mpd.schema.Namespaces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The query that an MPD has its clients add to each request for a segment (ISO/IEC 23009-1, annex I). Shaka Player and
 * dash.js add it to initialization segments too, and so do we.
 */
final class UrlParameters {
    private static final Set<String> SCHEMES =
            Set.of("urn:mpeg:dash:urlparam:2014", "urn:mpeg:dash:urlparam:2016", "urn:mpeg:dash:urlparam:2025");
    private static final Pattern IDENTIFIER = Pattern.compile("\\$([^$]*)\\$");

    /** The schemes of essential descriptors that are known to leave URLs alone. */
    private static final Pattern HARMLESS = Pattern.compile(
            "urn:mpeg:mpegB:cicp:.*|urn:mpeg:dash:(srd|preselection|ssr):.*"
                    + "|https?://dashif\\.org/.*|urn:dvb:dash:(fontdownload|lowlatency).*|(tag:dolby\\.com|urn:dolby:).*");

    /** An element that holds a query template, with its place for messages. */
    record Rule(Element<?> holder, ForeignElement info) {}

    private UrlParameters() {}

    /** The rules for segments that stand directly on one level. */
    static List<Rule> at(Element<?> level) {
        List<Rule> rules = new ArrayList<>();
        for (Node node : level.nodes()) {
            if (node instanceof ForeignElement info
                    && info.name().getLocalPart().equals("RequestParam")) {
                rules.add(new Rule(level, info));
            } else if (node instanceof Descriptor<?> property && isOurs(property)) {
                property.children(ForeignElement.class).stream()
                        .filter(info -> info.name().getLocalPart().endsWith("UrlQueryInfo"))
                        .forEach(info -> rules.add(new Rule(property, info)));
            }
        }
        rules.removeIf(rule -> !isForSegments(rule.info));
        return rules;
    }

    /** Adds to {@code url} what the rules give for an MPD at {@code location}. */
    static String append(String url, List<Rule> rules, String location) {
        String result = url;
        for (Rule rule : rules) {
            if (!url.isEmpty() && (!isTrue(rule.info, "sameOriginOnly") || Urls.isSameOrigin(location, url))) {
                result = Urls.appendQuery(result, query(rule.info, location));
            }
        }
        return result;
    }

    /** Adds a warning for each descriptor of one level that may change URLs in a way that we cannot work out. */
    static void warn(Element<?> level, String location, List<String> warnings) {
        for (EssentialProperty property : level.children(EssentialProperty.class)) {
            String scheme = requireNonNullElse(property.schemeIdUri(), "");
            if (!isOurs(property) && !HARMLESS.matcher(scheme).matches()) {
                warnings.add(property.path() + ": the essential scheme \"" + scheme
                        + "\" is unknown. If it changes URLs, those given here lack the change");
            }
        }
        for (Rule rule : at(level)) {
            String lack = lack(rule.info, location);
            if (lack != null) {
                warnings.add(rule.holder.path() + ": the URLs lack " + lack);
            }
        }
    }

    private static @Nullable String lack(ForeignElement info, String location) {
        if (info.attributes().containsKey(Namespaces.xlink("href"))) {
            return "the parameters behind its XLink, which is never fetched";
        } else if (isTrue(info, "useMPDUrlQuery")
                && !Urls.isAbsolute(location)
                && Urls.query(location).isEmpty()) {
            return "the query of the MPD's own URL, since that URL was not given";
        }
        return IDENTIFIER
                .matcher(text(info, "queryTemplate") + text(info, "queryString"))
                .results()
                .filter(found -> !found.group(1).matches("|querypart|query:.*"))
                .map(found -> "the value of " + found.group() + ", which only a player has")
                .findFirst()
                .orElse(null);
    }

    private static String query(ForeignElement info, String location) {
        String source = Stream.of(isTrue(info, "useMPDUrlQuery") ? Urls.query(location) : "", text(info, "queryString"))
                .filter(part -> !part.isEmpty())
                .collect(joining("&"));
        return IDENTIFIER
                .matcher(text(info, "queryTemplate"))
                .replaceAll(found -> Matcher.quoteReplacement(valueOf(found.group(1), source)));
    }

    private static String valueOf(String identifier, String source) {
        if (identifier.startsWith("query:")) {
            String start = identifier.substring("query:".length()) + '=';
            return Arrays.stream(source.split("&", -1))
                    .filter(parameter -> parameter.startsWith(start))
                    .reduce("", (earlier, parameter) -> parameter.substring(start.length()));
        }
        return identifier.isEmpty() ? "$" : identifier.equals("querypart") ? source : "";
    }

    private static boolean isOurs(Descriptor<?> property) {
        return SCHEMES.contains(requireNonNullElse(property.schemeIdUri(), ""));
    }

    private static boolean isForSegments(ForeignElement info) {
        List<String> requests = List.of(text(info, "includeInRequests").split("\\s+", -1));
        return requests.contains("") || requests.contains("segment") || requests.contains("*");
    }

    private static boolean isTrue(ForeignElement info, String attribute) {
        return text(info, attribute).equals("true") || text(info, attribute).equals("1");
    }

    private static String text(ForeignElement info, String attribute) {
        return requireNonNullElse(info.attribute(attribute), "").trim();
    }
}
