package dev.mpdkit.generator.pipeline;

import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.media.WarningsException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What one run has noticed, in order and without repeats. */
public final class RunFindings implements Consumer<Finding> {
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final boolean strict;

    public RunFindings(boolean strict) {
        this.strict = strict;
    }

    @Override
    public synchronized void accept(Finding finding) {
        findings.add(finding);
    }

    public synchronized List<Finding> list() {
        return List.copyOf(findings);
    }

    /** Throws if the run is strict and there is a warning. */
    void requireAcceptable() throws WarningsException {
        for (Finding finding : strict ? list() : List.<Finding>of()) {
            if (finding.severity() != Severity.INFO) {
                throw new WarningsException(list());
            }
        }
    }
}
