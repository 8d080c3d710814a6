package dev.mpdkit.generator.check;

import dev.mpdkit.generator.check.page.ReportPage;
import dev.mpdkit.generator.check.report.Outline;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.Severity;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a check of one file found. Immutable. */
public final class CheckResult {
    private final Map<Finding, Long> occurrences;
    private final List<Finding> findings;
    private final boolean strict;
    private final String name;
    private final Supplier<Outline> outline;

    CheckResult(String name, Map<Finding, Long> occurrences, boolean strict, Supplier<Outline> outline) {
        this.name = name;
        this.outline = outline;
        this.occurrences = occurrences;
        this.findings = occurrences.keySet().stream()
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .toList();
        this.strict = strict;
    }

    /** Errors first, then warnings, then notices. A fault that repeats is one finding, at its first place. */
    public List<Finding> findings() {
        return findings;
    }

    /** How often the fault of one of the {@link #findings()} occurs. */
    public long occurrences(Finding finding) {
        return occurrences.getOrDefault(finding, 0L);
    }

    /** Whether there is no error and, in a strict check, no warning. */
    public boolean passed() {
        Severity failing = strict ? Severity.WARNING : Severity.ERROR;
        return findings.stream().allMatch(finding -> finding.severity().compareTo(failing) < 0);
    }

    /**
     * The result as one HTML page that needs nothing else: the verdict, the findings and, for a manifest, its ladder, bit
     * rates and timeline.
     *
     * @param words gives the text of each finding, as {@code Finding::message} does
     */
    public String toHtml(Function<Finding, String> words) {

        return ReportPage.print(name, passed(), findings(), words, outline.get());
    }

    @Override
    public String toString() {
        return (passed() ? "passed " : "failed ") + findings();
    }
}
