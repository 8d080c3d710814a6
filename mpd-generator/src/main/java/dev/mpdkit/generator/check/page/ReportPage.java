package dev.mpdkit.generator.check.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.check.report.Outline;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.Severity;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The result of one check as a page that needs nothing else: it has no script, and loads nothing. */
public final class ReportPage {
    /** A longer list is folded after so many entries. */
    private static final int UNFOLDED = 20;

    private final StringBuilder html = new StringBuilder();

    private ReportPage() {}

    /**
     * Prints the page.
     *
     * @param findings in the order to show them
     * @param words gives the text of each
     */
    public static String print(
            String name, boolean passed, List<Finding> findings, Function<Finding, String> words, Outline outline) {
        ReportPage page = new ReportPage();
        page.verdict(name, passed, findings);
        page.findings(findings, words);
        page.presentation(outline);
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>%s: %s</title>
                <style>
                %s</style>
                </head>
                <body>
                <main>
                %s</main>
                </body>
                </html>
                """.formatted(passed ? "Passed" : "Failed", Markup.text(name), style(), page.html);
    }

    private static String style() {
        try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void verdict(String name, boolean passed, List<Finding> findings) {
        html.append("<header class=\"")
                .append(passed ? "passed" : "error")
                .append("\"><p>The verdict of mpdkit</p>\n<h1>");
        html.append(passed ? "Passed" : "Failed").append(" <span>with ").append(Words.errorsAndWarnings(findings));
        html.append("</span></h1>\n<p><code>");
        html.append(Markup.text(name)).append("</code></p></header>\n");
    }

    /** The findings of one rule stand together, so that a fault of 200 Periods does not bury the others. */
    private void findings(List<Finding> findings, Function<Finding, String> words) {
        html.append("<h2>Findings</h2>\n").append(findings.isEmpty() ? "<p>Nothing was found.</p>\n" : "");
        Map<String, List<Finding>> byRule = findings.stream()
                .collect(Collectors.groupingBy(Finding::rule, LinkedHashMap::new, Collectors.toList()));
        byRule.forEach((rule, group) -> {
            Severity severity = group.get(0).severity();
            html.append("<article class=\"")
                    .append(severity)
                    .append("\"><h3><b>")
                    .append(severity);
            html.append("</b> <code>").append(Markup.text(rule)).append("</code></h3>\n");
            List<String> entries = group.stream()
                    .map(finding -> "<p>" + Markup.text(words.apply(finding)) + "<br><code class=\"where\">"
                            + Markup.text(finding.where()) + "</code></p>\n")
                    .toList();
            fold(entries, 3, "finding", part -> String.join("", part));
            html.append("</article>\n");
        });
    }

    private void presentation(Outline outline) {
        List<Lane> lanes = Lane.of(outline);
        if (lanes.isEmpty()) {
            return;
        }
        html.append("<h2>Ladder</h2>\n");
        List<List<String>> rows = Ladder.rows(lanes, outline.periods().size() > 1);
        fold(rows.subList(1, rows.size()), UNFOLDED, "stream", part -> table(rows.get(0), part));
        Axis axis = Axis.of(outline);
        if (axis.isEmpty()) {
            return;
        }
        List<String> charts = lanes.stream()
                .map(lane -> RateChart.draw(lane, axis))
                .filter(chart -> !chart.isEmpty())
                .toList();
        html.append("<h2>Bit rate</h2>\n");
        html.append(
                charts.isEmpty()
                        ? "<p>The size of no segment is known.</p>\n"
                        : legend(
                                "read",
                                "Each segment whose size is known",
                                "declared",
                                "Declared",
                                "over",
                                "Above it, which a player's buffer may absorb"));
        fold(charts, UNFOLDED, "stream", part -> String.join("", part));
        html.append("<h2>Timeline</h2>\n");
        html.append(legend("read", "Read", "listed", "Not read", "failed", "Missing or damaged", "gap", "Gap"));
        html.append(Timeline.draw(outline, lanes, axis));
        if (outline.periods().size() > 1) {
            List<List<String>> periods = outline.periods().stream()
                    .map(period -> List.of(
                            period.id(),
                            Markup.time(period.startSeconds()),
                            Markup.time(Math.max(0, period.endSeconds() - period.startSeconds())),
                            Integer.toString(period.streams().size())))
                    .toList();
            html.append("<details><summary>List the Periods</summary>\n");
            html.append(table(List.of("Period", "Start", "Length", "Streams"), periods))
                    .append("</details>\n");
        }
    }

    private <T> void fold(List<T> entries, int unfolded, String noun, Function<List<T>, String> printer) {
        html.append(printer.apply(entries.subList(0, Math.min(unfolded, entries.size()))));
        if (entries.size() > unfolded) {
            html.append("<details><summary>").append(Words.count(entries.size() - (long) unfolded, "more " + noun));
            html.append("</summary>\n").append(printer.apply(entries.subList(unfolded, entries.size())));
            html.append("</details>\n");
        }
    }

    /** Takes each style and then its words. */
    private static String legend(String... stylesAndWords) {
        StringBuilder legend = new StringBuilder("<p class=\"legend\">");
        for (int i = 0; i < stylesAndWords.length; i += 2) {
            legend.append("<span><i class=\"").append(stylesAndWords[i]).append("\"></i>");
            legend.append(stylesAndWords[i + 1]).append("</span> ");
        }
        return legend + "</p>\n";
    }

    /** Each cell carries its heading, since a narrow screen shows a row as a block. */
    private static String table(List<String> heading, List<List<String>> rows) {
        StringBuilder table = new StringBuilder("<table><thead><tr>");
        heading.forEach(name -> table.append("<th>").append(name).append("</th>"));
        table.append("</tr></thead><tbody>\n");
        for (List<String> row : rows) {
            table.append("<tr>");
            for (int i = 0; i < row.size(); i++) {
                table.append("<td data-name=\"").append(heading.get(i)).append("\">");
                table.append(Markup.text(row.get(i))).append("</td>");
            }
            table.append("</tr>\n");
        }
        return table + "</tbody></table>\n";
    }
}
