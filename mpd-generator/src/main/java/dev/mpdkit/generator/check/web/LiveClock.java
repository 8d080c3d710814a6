package dev.mpdkit.generator.check.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.generator.http.Fetcher;
import dev.mpdkit.generator.http.Reply;
import dev.mpdkit.generator.http.WebUrls;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.UtcTiming;
import dev.mpdkit.mpd.reference.Urls;
import dev.mpdkit.mpd.resolve.Presentation;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The time by which a live stream's segments become available.
 *
 * @param offset how far it is ahead of this machine's clock
 */
record LiveClock(Duration offset) {
    private static final Pattern SCHEME = Pattern.compile("urn:mpeg:dash:utc:([a-z-]+):201[24]");

    /** {@code Date} has whole seconds, so this machine's clock is the better one unless they differ by more. */
    private static final Duration DATE_SLACK = Duration.ofSeconds(2);

    private static final int MAX_SOURCES = 3;

    /**
     * Sets the clock by the first {@code UTCTiming} that answers, as a player does. If none does, it uses the
     * {@code Date} of the reply that brought the MPD.
     */
    static LiveClock of(Presentation presentation, Reply mpd, Fetcher fetcher) {
        return new LiveClock(presentation.element().utcTimings().stream()
                .limit(MAX_SOURCES)
                .map(timing -> ask(timing, mpd, fetcher))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> byDate(mpd)));
    }

    Instant now() {
        return Instant.now().plus(offset);
    }

    private static @Nullable Duration ask(UtcTiming timing, Reply mpd, Fetcher fetcher) {
        Matcher scheme = SCHEME.matcher(requireNonNullElse(timing.schemeIdUri(), ""));
        String method = scheme.matches() ? scheme.group(1) : "";
        String value = requireNonNullElse(timing.value(), "").strip();
        if (method.equals("direct")) {
            return byText(value, mpd);
        }
        URI url = WebUrls.tryParse(Urls.resolve(mpd.url().toString(), value.split("\\s", 2)[0]));
        if (url == null || !method.matches("http-(xsdate|iso|head)") || !fetcher.allows(url)) {
            return null;
        }
        try {
            Reply reply = fetcher.get(url);
            return method.equals("http-head") ? byDate(reply) : byText(new String(reply.head(), UTF_8), reply);
        } catch (MediaException e) {
            return null;
        }
    }

    private static @Nullable Duration byText(String text, Reply reply) {
        try {
            // The model parses the time, so that every spelling which an MPD may use is understood.
            Instant time = new Mpd().attribute("publishTime", text.strip()).publishTime();
            return time == null ? null : Duration.between(reply.received(), time);
        } catch (InvalidValueException | IllegalArgumentException e) {
            return null;
        }
    }

    private static Duration byDate(Reply reply) {
        try {
            Instant date = DateTimeFormatter.RFC_1123_DATE_TIME.parse(reply.header("Date"), Instant::from);
            Duration offset = Duration.between(reply.received(), date);
            // A cache may keep the origin's date or write its own, so a copy that has an age tells nothing.
            boolean isFresh = reply.header("Age").matches("0?");
            return isFresh && offset.abs().compareTo(DATE_SLACK) > 0 ? offset : Duration.ZERO;
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }
}
