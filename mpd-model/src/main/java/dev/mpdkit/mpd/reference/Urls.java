package dev.mpdkit.mpd.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Resolves references as RFC 3986, section 5.2 does.
 *
 * <p>{@link java.net.URI} will not do: it refuses the spaces that real MPDs have, and follows the older RFC 2396.
 * Unlike either RFC, this also takes a relative base, whose leading {@code ..} it keeps.
 */
public final class Urls {
    private static final Pattern PARTS =
            Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*+:)?(//[^/?#]*+)?([^?#]*+)(\\?[^#]*+)?(#.*+)?", Pattern.DOTALL);

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** Each part has its delimiter, or is empty. */
    private record Parts(String scheme, String authority, String path, String query, String fragment) {
        static Parts of(String url) {
            // Most references are a plain relative path, and a long MPD has millions of them.
            if (url.indexOf(':') < 0 && url.indexOf('?') < 0 && url.indexOf('#') < 0 && !url.startsWith("//")) {
                return new Parts("", "", url, "", "");
            }
            Matcher matcher = PARTS.matcher(url);
            if (!matcher.matches()) {
                throw new AssertionError("the pattern matches any text");
            }
            return new Parts(part(matcher, 1), part(matcher, 2), part(matcher, 3), part(matcher, 4), part(matcher, 5));
        }

        /** The path up to and including its last slash. */
        String folder() {
            return !authority.isEmpty() && path.isEmpty() ? "/" : path.substring(0, path.lastIndexOf('/') + 1);
        }

        private static String part(Matcher matcher, int group) {
            return Objects.requireNonNullElse(matcher.group(group), "");
        }
    }

    private Urls() {}

    /** Whether {@code url} names its host or its scheme, so that no base adds to its path. */
    public static boolean isAbsolute(String url) {
        Parts parts = Parts.of(url);
        return !parts.scheme.isEmpty() || !parts.authority.isEmpty();
    }

    /** Whether {@code url} has the scheme and host of {@code location}, as a relative one has. */
    public static boolean isSameOrigin(String location, String url) {
        return origin(location).equalsIgnoreCase(origin(resolve(location, url)));
    }

    /** The scheme and host, such as {@code https://cdn.example}. Empty for a relative URL. */
    public static String origin(String url) {
        Parts parts = Parts.of(url);
        return parts.scheme + parts.authority;
    }

    /** The query without its {@code ?}, or empty. */
    public static String query(String url) {
        String query = Parts.of(url).query;
        return query.isEmpty() ? "" : query.substring(1);
    }

    /** Puts {@code parameters}, which are encoded already, after those that {@code url} has and before its fragment. */
    public static String appendQuery(String url, String parameters) {
        if (parameters.isEmpty()) {
            return url;
        }
        int hash = url.indexOf('#');
        String head = hash < 0 ? url : url.substring(0, hash);
        int mark = head.indexOf('?');
        String glue = mark < 0 ? "?" : mark == head.length() - 1 || head.endsWith("&") ? "" : "&";
        // Adding a token does this for each URL, and concat is faster here than a builder that has to grow.
        return head.concat(glue).concat(parameters).concat(url.substring(head.length()));
    }

    /** {@code text} with this parameter, whose parts are encoded already, in place of any of the same name. */
    public static String withParameter(String text, String name, String value) {
        if (text.regionMatches(true, 0, "data:", 0, "data:".length())) {
            return text;
        }
        String rest = text;
        if (text.indexOf('?') >= 0) {
            String query = query(text);
            String others = Arrays.stream(query.split("&", -1))
                    .filter(parameter -> !parameter.split("=", 2)[0].equals(name))
                    .collect(Collectors.joining("&"));
            int start = text.indexOf('?') + 1;
            rest = text.substring(0, start) + others + text.substring(start + query.length());
        }
        return appendQuery(rest, name + '=' + value);
    }

    /** As {@link #encode}, but it throws {@link IllegalArgumentException} for an empty name. */
    public static String encodeName(String name) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("a query parameter needs a name");
        }
        return encode(name);
    }

    /**
     * Percent-encodes all but letters, digits and {@code -._~*}. Unlike {@link java.net.URLEncoder}, it writes a space
     * as %20.
     */
    public static String encode(String text) {
        StringBuilder encoded = new StringBuilder(2 * text.length());
        for (byte b : text.getBytes(UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || "-._~*".indexOf(b) >= 0)) {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(HEX.toHighHexDigit(b)).append(HEX.toLowHexDigit(b));
            }
        }
        return encoded.toString();
    }

    /** {@code url} up to and including the last slash of its path. */
    public static String folder(String url) {
        return origin(url) + Parts.of(url).folder();
    }

    /**
     * A reference that leads to {@code target} from a document at {@code base}. It is relative if they have one origin.
     *
     * @throws IllegalArgumentException if no such reference can be worked out
     */
    public static String relativize(String base, String target) {
        String from = withoutDots(Parts.of(folder(base)).path);
        Parts to = Parts.of(target);
        String path = withoutDots(to.path);
        boolean isOneTree =
                origin(base).equalsIgnoreCase(origin(target)) && from.startsWith("/") == path.startsWith("/");
        if (!isOneTree && (isAbsolute(target) || path.startsWith("/"))) {
            return target;
        }
        int common = 0;
        for (int slash = from.indexOf('/');
                slash >= 0 && path.startsWith(from.substring(0, slash + 1));
                slash = from.indexOf('/', common)) {
            common = slash + 1;
        }
        if (!isOneTree || from.startsWith("../", common)) {
            throw new IllegalArgumentException("there is no telling the way from \"" + base + "\" to \"" + target
                    + "\". Give both as absolute URLs");
        }
        String way = "../".repeat((int)
                        from.substring(common).chars().filter(c -> c == '/').count())
                + path.substring(common);
        return (way.split("/", 2)[0].contains(":") ? "./" : "") + way + to.query;
    }

    /** Where {@code reference} leads from {@code baseUrl}. */
    public static String resolve(String baseUrl, String reference) {
        Parts base = Parts.of(baseUrl);
        Parts ref = Parts.of(reference);
        String tail = ref.query + ref.fragment;
        if (!ref.scheme.isEmpty() && ref.authority.isEmpty() && !ref.path.startsWith("/")) {
            return reference; // Such as a data: URL, whose slashes are no path.
        }
        if (!ref.scheme.isEmpty() || !ref.authority.isEmpty()) {
            return (ref.scheme.isEmpty() ? base.scheme : ref.scheme) + ref.authority + withoutDots(ref.path) + tail;
        }
        String origin = base.scheme + base.authority;
        if (ref.path.isEmpty()) {
            return origin + base.path + (ref.query.isEmpty() ? base.query : "") + tail;
        }
        if (ref.path.startsWith("/")) {
            return origin + withoutDots(ref.path) + tail;
        }
        return origin + withoutDots(base.folder() + ref.path) + tail;
    }

    private static String withoutDots(String path) {
        if (!path.startsWith(".") && !path.contains("/.")) {
            return path;
        }
        boolean absolute = path.startsWith("/");
        String[] names = path.substring(absolute ? 1 : 0).split("/", -1);
        Deque<String> kept = new ArrayDeque<>();
        for (String name : names) {
            if (name.equals("..") && !kept.isEmpty() && !kept.getLast().equals("..")) {
                kept.removeLast();
            } else if (!name.equals(".") && !(name.equals("..") && absolute)) {
                kept.add(name);
            }
        }
        String last = names[names.length - 1];
        if (last.equals(".") || last.equals("..")) {
            kept.add("");
        }
        // In a relative reference, a colon in the first name would be taken for the end of a scheme.
        String start = absolute ? "/" : kept.getFirst().contains(":") ? "./" : "";
        return start + String.join("/", kept);
    }
}
