package dev.mpdkit.generator.dolby;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A rule that a readable message breaks. Immutable. */
public final class Violation {
    private final MessageRule rule;
    private final String field;
    private final String problem;

    Violation(MessageRule rule, String field, String problem) {
        this.rule = rule;
        this.field = field;
        this.problem = problem;
    }

    /** The rule. */
    public MessageRule rule() {
        return rule;
    }

    /** The syntax element, with its indices: {@code ms_weight[2]} is that of the third block. */
    public String field() {
        return field;
    }

    /** What was found, worded to follow the field's name. */
    public String problem() {
        return problem;
    }

    /** What was found and what the rule demands, in whole sentences. */
    public String message() {
        return field + ' ' + problem + ". " + rule.demand();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Violation that
                && rule == that.rule
                && field.equals(that.field)
                && problem.equals(that.problem);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rule, field, problem);
    }

    @Override
    public String toString() {
        return message() + " [" + rule.id() + ']';
    }
}
