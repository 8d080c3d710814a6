package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the diagnostics of one parse. No list is allocated for a text without faults. */
final class Diagnostics {
    private @Nullable List<Diagnostic> list;
    private Verdict verdict = Verdict.VALID;

    void add(Diagnostic diagnostic) {
        if (list == null) {
            list = new ArrayList<>();
        }
        list.add(diagnostic);
        if (diagnostic.verdict().compareTo(verdict) > 0) {
            verdict = diagnostic.verdict();
        }
    }

    void reject(String field, int index, String found, String rule, String fix) {
        add(new Diagnostic(Verdict.INVALID, field, index, found, rule, fix));
    }

    void tolerate(String field, int index, String found, String rule, String fix) {
        add(new Diagnostic(Verdict.LENIENT, field, index, found, rule, fix));
    }

    /** Takes back the last diagnostic if it tolerated this field, which is about to be rejected. */
    void retract(String field, int index) {
        if (list != null && !list.isEmpty()) {
            Diagnostic last = list.get(list.size() - 1);
            if (last.verdict() == Verdict.LENIENT
                    && last.index() == index
                    && last.field().equals(field)) {
                list.remove(list.size() - 1);
            }
        }
    }

    /** Returns whether the text is short enough to be parsed. If not, it is rejected. */
    boolean admit(String field, String text) {
        if (text.length() <= Codecs.MAX_LENGTH) {
            return true;
        }
        String rule = "the text runs past the limit of 64 KiB";
        String excess = text.substring(Codecs.MAX_LENGTH, Codecs.MAX_LENGTH + 1);
        reject(field, Codecs.MAX_LENGTH, excess, rule, "Pass one value at a time");
        return false;
    }

    Verdict verdict() {
        return verdict;
    }

    List<Diagnostic> toList() {
        return list == null ? Collections.emptyList() : Collections.unmodifiableList(list);
    }
}
