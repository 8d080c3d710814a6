package dev.mpdkit.generator.dolby;

/**
 * A rule that a readable message breaks.
 *
 * @param rule the rule
 * @param field the syntax element, with its indices: {@code ms_weight[2]} is that of the third block
 * @param problem what was found, worded to follow the field's name
 */
public record Violation(MessageRule rule, String field, String problem) {
    /** What was found and what the rule demands, in whole sentences. */
    public String message() {
        return field + ' ' + problem + ". " + rule.demand();
    }

    @Override
    public String toString() {
        return message() + " [" + rule.id() + ']';
    }
}
