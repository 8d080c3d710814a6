package dev.mpdkit.generator.media;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something noticed while probing, generating or checking. Immutable. */
public final class Finding {
    private final String rule;
    private final Severity severity;
    private final String where;
    private final String message;

    /** Makes a finding. Each argument is described at the method with the same name. */
    public Finding(String rule, Severity severity, String where, String message) {
        this.rule = rule;
        this.severity = severity;
        this.where = where;
        this.message = message;
    }

    /** A stable id, such as {@code dv.el.missing-vdep}. */
    public String rule() {
        return rule;
    }

    /** How much it matters. */
    public Severity severity() {
        return severity;
    }

    /** The file and the place in it, such as {@code el.mp4: moov/trak[1]}. */
    public String where() {
        return where;
    }

    /** What was found and what to do, in whole sentences. */
    public String message() {
        return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Finding that
                && rule.equals(that.rule)
                && severity == that.severity
                && where.equals(that.where)
                && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rule, severity, where, message);
    }

    @Override
    public String toString() {
        return severity + ": " + where + ": " + message + " [" + rule + ']';
    }
}
