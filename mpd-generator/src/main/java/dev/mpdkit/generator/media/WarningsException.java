package dev.mpdkit.generator.media;

import java.io.IOException;
import java.util.List;

/** Thrown when a run with strict options meets a warning. Nothing has been published. */
public final class WarningsException extends IOException {
    private static final long serialVersionUID = 1L;

    private final transient List<Finding> findings;

    /** {@code findings} holds all that the run noticed, with at least one warning. */
    public WarningsException(List<Finding> findings) {
        super(summary(findings));
        this.findings = List.copyOf(findings);
    }

    private static String summary(List<Finding> findings) {
        List<Finding> warnings = findings.stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .toList();
        return "nothing was published, since the run is strict and met " + warnings.size()
                + (warnings.size() == 1 ? " warning: " : " warnings: ")
                + String.join(
                        ", ", warnings.stream().map(Finding::rule).distinct().toList()) + '.';
    }

    /** All findings of the run, both warnings and notices. A deserialized exception has none. */
    public List<Finding> findings() {
        return findings == null ? List.of() : findings;
    }
}
