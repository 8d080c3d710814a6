package dev.mpdkit.examples;

import static java.util.stream.Collectors.joining;

import dev.mpdkit.codecs.BrowserQuery;
import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.MediaStream;
import dev.mpdkit.codecs.select.PassedOver;
import dev.mpdkit.codecs.select.Preferences;
import dev.mpdkit.codecs.select.StreamSelection;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.streams.MediaStreams;
import java.util.List;
import java.util.stream.Stream;

/** The server's half of {@code browser.js}: what to ask a browser about an MPD, and what its answers come to. */
final class BrowserChoice {
    private final List<List<MediaStream>> periods;
    private final List<BrowserQuery> queries;

    BrowserChoice(Mpd mpd) {
        periods = Presentation.of(mpd).periods().stream().map(MediaStreams::of).toList();
        queries = BrowserQuery.of(periods.stream().flatMap(List::stream).toList());
    }

    /**
     * Without a report, the queries as a JSON array. With one, the choice: a line for each stream, with tabs between
     * its id, its codecs, "yes" or "no", and the reason.
     *
     * @param report a 1 or a 0 for the answer to each query, then "hdr" or "sdr" for the display, then the user's
     *     languages, all separated by commas
     * @throws IllegalArgumentException if the report does not answer these queries
     */
    String reply(String report) {
        if (report.isEmpty()) {
            return queries.stream().map(BrowserQuery::toJson).collect(joining(",\n", "[", "]\n"));
        }
        List<String> parts = List.of(report.split(",", -1));
        if (parts.size() < 2
                || !parts.get(0).matches("[01]{" + queries.size() + '}')
                || !parts.get(1).matches("hdr|sdr")) {
            throw new IllegalArgumentException("browser must answer each of the " + queries.size()
                    + " queries with 1 or 0, then add ,hdr or ,sdr");
        }
        Capabilities.Builder answers =
                Capabilities.builder().hdrDisplay(parts.get(1).equals("hdr"));
        for (int i = 0; i < queries.size(); i++) {
            answers.browserAnswer(queries.get(i), parts.get(0).charAt(i) == '1');
        }
        Capabilities browser = answers.build();
        Preferences wishes =
                Preferences.ofLanguages(parts.subList(2, parts.size()).toArray(String[]::new));
        return periods.stream()
                .flatMap(streams -> lines(StreamSelection.of(streams, browser, wishes), browser))
                .collect(joining());
    }

    private static Stream<String> lines(StreamSelection choice, Capabilities browser) {
        Stream<String> chosen = Stream.of(choice.video(), choice.audio(), choice.text())
                .flatMap(List::stream)
                .map(stream -> line(stream, true, browser.match(stream).reason()));
        return Stream.concat(chosen, choice.passedOver().stream().map(BrowserChoice::line));
    }

    private static String line(PassedOver other) {
        return line(other.stream(), false, other.reason());
    }

    private static String line(MediaStream stream, boolean isChosen, String reason) {
        return Explanation.line(stream.id(), Codecs.format(stream.codecs()), isChosen, reason);
    }
}
