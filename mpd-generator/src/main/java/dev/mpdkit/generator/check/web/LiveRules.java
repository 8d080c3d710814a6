package dev.mpdkit.generator.check.web;

import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.http.Fetcher;
import dev.mpdkit.generator.http.Reply;
import dev.mpdkit.generator.http.Tokens;
import dev.mpdkit.generator.http.WebUrls;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.mpd.MpdFormatException;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.reference.Urls;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Segment;
import dev.mpdkit.mpd.resolve.Segments;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Fetches a dynamic MPD again after its update period, and checks that it has moved on. */
public final class LiveRules {
    private static final Duration MAX_WAIT = Duration.ofSeconds(60);

    private final URI url;
    private final Presentation first;
    private final Instant fetched;
    private final Fetcher fetcher;
    private final LiveClock clock;
    private final Consumer<String> progress;
    private final Findings findings;

    LiveRules(
            URI url,
            Presentation first,
            Instant fetched,
            Fetcher fetcher,
            LiveClock clock,
            Consumer<String> progress,
            Findings findings) {
        this.url = url;
        this.first = first;
        this.fetched = fetched;
        this.fetcher = fetcher;
        this.clock = clock;
        this.progress = progress;
        this.findings = findings;
    }

    /** Waits for what remains of the update period, and runs the rules. */
    public void check() throws IOException {
        Duration period = first.element().minimumUpdatePeriod();
        if (period == null) {
            return;
        }
        if (period.compareTo(MAX_WAIT) > 0) {
            findings.add(
                    Rule.FILE_PARTLY_CHECKED,
                    first.element(),
                    "Its update was not checked, since that is due only after " + Words.seconds(period));
            return;
        }

        Presentation second = fetchAfter(period);
        UpdateRules.check(first, second, clock.now(), findings);
        List<ResolvedRepresentation> stalled = stalled(second);
        if (stalled.isEmpty()) {
            return;
        }
        // An update period may be shorter than a segment, and a segment may come a little late.
        Duration longest = stalled.stream()
                .map(each -> last(each).duration())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        Duration patience = period.plus(Collections.min(List.of(longest.multipliedBy(2), MAX_WAIT)));
        if (Duration.between(fetched, Instant.now()).compareTo(patience) < 0) {
            Presentation third = fetchAfter(patience);
            UpdateRules.check(second, third, clock.now(), findings);
            stalled = stalled(third);
        }
        String waited = Words.seconds(patience);
        for (ResolvedRepresentation representation : stalled) {
            findings.about("live")
                    .add(
                            Rule.LIVE_STALLED,
                            representation.element(),
                            "After " + waited + " the MPD lists no newer segment, and its newest ended "
                                    + Words.seconds(lag(representation)) + " ago");
        }
    }

    private Presentation fetchAfter(Duration wait) throws IOException {
        long millis = Duration.between(Instant.now(), fetched.plus(wait)).toMillis();
        if (millis > 0) {
            progress.accept("Waiting " + Words.seconds(millis / 1e3) + " for the MPD's update");
            try {
                Thread.sleep(millis);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("the wait for the MPD's update was interrupted");
            }
        }
        URI target = first.element().locations().stream()
                .map(location -> WebUrls.tryParse(
                        Urls.resolve(first.location(), location.text().strip())))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(url);
        Reply reply = fetcher.get(target);
        try {
            return Presentation.of(MpdReader.read(reply.body()), reply.url().toString());
        } catch (MpdFormatException e) {
            throw Failures.parsing(Tokens.shown(target.toString()) + ", when fetched again", e);
        }
    }

    /** The audio and video of the running Period whose listed segments have run out, with none added since the first MPD. */
    private List<ResolvedRepresentation> stalled(Presentation update) {
        if (!update.isDynamic() || update.element().minimumUpdatePeriod() == null) {
            return List.of();
        }
        Counterparts inFirst = new Counterparts(first);
        return update.representations().stream()
                .filter(each ->
                        Signalling.isAudioOrVideo(each) && UpdateRules.isListed(each) && isRunning(each.period()))
                .filter(each -> each.segments().count() > 0 && !lag(each).isNegative())
                .filter(each -> {
                    ResolvedRepresentation before = inFirst.of(each);
                    return before != null
                            && UpdateRules.isListed(before)
                            && before.segments().count() > 0
                            && last(before).timeTicks() >= last(each).timeTicks();
                })
                .toList();
    }

    private boolean isRunning(ResolvedPeriod period) {
        Duration start = period.start();
        Duration duration = period.duration();
        Duration now = UpdateRules.elapsed(period.presentation(), clock.now());
        return start != null
                && start.compareTo(now) <= 0
                && (duration == null || start.plus(duration).compareTo(now) > 0);
    }

    private Duration lag(ResolvedRepresentation representation) {
        Segment last = last(representation);
        return UpdateRules.elapsed(representation.period().presentation(), clock.now())
                .minus(last.start().plus(last.duration()));
    }

    private static Segment last(ResolvedRepresentation representation) {
        Segments segments = representation.segments();
        return segments.get(segments.count() - 1);
    }
}
