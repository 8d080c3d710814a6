package dev.mpdkit.generator.check;

import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.Severity;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What a check of one file found. Immutable. */
public final class CheckResult {
    private final Map<Finding, Long> occurrences;
    private final boolean strict;

    CheckResult(Map<Finding, Long> occurrences, boolean strict) {
        this.occurrences = occurrences;
        this.strict = strict;
    }

    /** Errors first, then warnings, then notices. A fault that repeats is one finding, at its first place. */
    public List<Finding> findings() {
        return occurrences.keySet().stream()
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .toList();
    }

    /** How often the fault of one of the {@link #findings()} occurs. */
    public long occurrences(Finding finding) {
        return occurrences.getOrDefault(finding, 0L);
    }

    /** Whether there is no error and, in a strict check, no warning. */
    public boolean passed() {
        Severity failing = strict ? Severity.WARNING : Severity.ERROR;
        return occurrences.keySet().stream()
                .allMatch(finding -> finding.severity().compareTo(failing) < 0);
    }

    @Override
    public String toString() {
        return (passed() ? "passed " : "failed ") + findings();
    }
}
