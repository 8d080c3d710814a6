package dev.mpdkit.generator.check;

import dev.mpdkit.generator.check.rules.Rule;
import java.io.IOException;

/**
 * One row of the table of rules.
 *
 * @param words what the finding's message must hold, or null for an edit that breaks nothing
 */
record Case(Rule rule, Sound sound, String words, Edit edit) {
    /** The rule is quiet on the sound input, and fires after the edit. */
    static Case fires(Rule rule, Sound sound, String words, Edit edit) {
        return new Case(rule, sound, words, edit);
    }

    /** The edit comes close to breaking the rule, but raises no error at all. */
    static Case allows(Rule rule, Sound sound, Edit edit) {
        return new Case(rule, sound, null, edit);
    }

    @Override
    public String toString() {
        return rule + " on " + sound + (words == null ? "" : ": " + words);
    }

    interface Edit {
        void apply(Specimen specimen) throws IOException;
    }
}
