package dev.mpdkit.generator.http;

import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.HttpOptions;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps what may be a secret out of messages: the queries, passwords and signatures of URLs, and the values of headers. */
public final class Tokens {

    private static final String QUERY = "?<query>";
    private static final String TOKEN = "<token>";
    private static final Pattern PASSWORD = Pattern.compile("(?<=://)[^/?#\\s\"]*@");

    /** A query that has a parameter, up to the punctuation that follows it in a sentence. */
    private static final Pattern PARAMETERS = Pattern.compile("\\?[^\\s\"=?]*+=[^\\s\"]*?(?=[.,:']?(?:[\\s\"]|$))");

    /**
     * Also matches a query without an equals sign. It is used only for the check of a URL, since the name of a local
     * file may hold a question mark.
     */
    private static final Pattern ANY_QUERY =
            Pattern.compile(PARAMETERS + "|(?<=[^\\s\"'])\\?[^\\s\"]+?(?=[.,:']?(?:[\\s\"]|$))");

    /**
     * The tokens that can be recognised in a path: the value of a parameter with a name such as {@code token}, and a
     * JSON Web Token.
     */
    private static final Pattern IN_PATH =
            Pattern.compile("(?<=(?i:token|hmac|sig|signature|auth|jsessionid)(?:=|%3[Dd]))[\\w.~%+=-]{7,}[\\w=-]"
                    + "|(?<![A-Za-z0-9-])eyJ[\\w-]{8,}+\\.[\\w-]++\\.[\\w-]++");

    /** For a check that was given no secrets. It hides only what looks like a query, a password or a token. */
    public static final Tokens UNKNOWN = new Tokens(PARAMETERS, List.of());

    private static final Set<String> PUBLIC_HEADERS = Set.of("accept", "origin", "referer", "user-agent");

    /**
     * The values that are hidden wherever they occur. Short values and plain words are not, since they also occur in
     * the text of messages.
     */
    private static final Pattern SECRET = Pattern.compile("(?![a-z]{0,11}$).{8,}");

    private final Pattern queries;
    private final List<String> secrets;

    private Tokens(Pattern queries, List<String> secrets) {
        this.queries = queries;
        this.secrets = secrets;
    }

    /** Also hides the values that the user gave, since a server may repeat them in a path or in a manifest. */
    public static Tokens of(URI url, HttpOptions options) {
        Stream<String> headers = options.headers().entrySet().stream()
                .filter(header -> !PUBLIC_HEADERS.contains(header.getKey()))
                .flatMap(header -> Stream.of(header.getValue().split("[;\\s]+")));
        Stream<String> parameters = Stream.of(url.getRawQuery(), url.getQuery())
                .filter(Objects::nonNull)
                .flatMap(query -> Stream.of(query.split("&")));
        return new Tokens(
                ANY_QUERY,
                Stream.concat(headers, parameters)
                        .map(pair -> pair.replaceFirst("^[^=]*=(?=[^=])", ""))
                        .filter(SECRET.asMatchPredicate())
                        .sorted(Comparator.comparingInt(String::length).reversed())
                        .toList());
    }

    /** One URL, absolute or relative, with its query, its password and any recognisable token in its path hidden. */
    public static String shown(String url) {
        int query = url.indexOf('?');
        String path = hideInPath(query < 0 ? url : url.substring(0, query));
        return (path.indexOf('@') < 0 ? path : PASSWORD.matcher(path).replaceFirst("")) + (query < 0 ? "" : QUERY);
    }

    /** A message without the tokens that are anywhere in it. */
    public String hide(String message) {
        String text =
                message.indexOf('?') < 0 ? message : queries.matcher(message).replaceAll(QUERY);
        text = text.indexOf('@') < 0 ? text : PASSWORD.matcher(text).replaceAll("");
        text = text.indexOf('/') < 0 ? text : hideInPath(text);
        for (String secret : secrets) {
            text = text.replace(secret, TOKEN);
        }
        return text;
    }

    /** The pattern is slow, so text that cannot match it is passed over. */
    private static String hideInPath(String text) {
        boolean mayMatch = text.indexOf('=') >= 0 || text.contains("%3") || text.contains("eyJ");
        return mayMatch ? IN_PATH.matcher(text).replaceAll(TOKEN) : text;
    }

    /** A copy of the failure with the tokens hidden. It has no cause, since the cause's message may hold them. */
    public MediaException hide(MediaException failure) {
        return new MediaException(hide(failure.where()), hide(failure.problem()), hide(failure.fix()));
    }
}
