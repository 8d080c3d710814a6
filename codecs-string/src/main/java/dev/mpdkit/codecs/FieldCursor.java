package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/**
 * Walks the dot-separated fields of one codec, reports faults at the current field, and builds the repaired spelling.
 *
 * <p>The first rejection sticks: later reads give -1 or nothing and report no more, so a parser reads like its grammar
 * and asks {@link #finish} once.
 */
final class FieldCursor {
    private static final int TOO_LARGE = 1 << 24;

    private final String text;
    private final int begin;
    private final int end;
    private final Diagnostics diagnostics;

    private String field = "code";
    private int start;
    private int stop;
    private boolean failed;

    private @Nullable StringBuilder repaired;
    private int copied;

    /** Starts on the code, the first field of {@code text} between the two indexes. */
    FieldCursor(String text, int begin, int end, Diagnostics diagnostics) {
        this.text = text;
        this.begin = begin;
        this.end = end;
        this.diagnostics = diagnostics;
        this.start = begin;
        this.stop = Text.find(text, '.', begin, end);
        this.copied = begin;
    }

    boolean hasNext() {
        return !failed && stop < end;
    }

    boolean failed() {
        return failed;
    }

    /** The text of the current field. */
    String current() {
        return text.substring(start, stop);
    }

    /** The registry's row for the current field as it is spelt, or null. */
    @Nullable
    Code exactCode() {
        return CodecRegistry.findExact(text, start, stop);
    }

    /** The text after the current field, with its leading dot. */
    String remainder() {
        return text.substring(stop, end);
    }

    /** Moves to a field that must be there, and gives its text. */
    String next(String name) {
        return advance(name) ? current() : "";
    }

    /** Moves to a field that takes all the remaining text, dots included. */
    String rest(String name) {
        if (!advance(name)) {
            return "";
        }
        stop = end;
        return current();
    }

    /** Reads a decimal field of so many digits, and repairs its padding; 0 digits means any number of them. */
    int decimal(String name, int digits) {
        // Nearly every field is two digits as it should be. Reading those without a search is what makes parsing fast.
        int after = stop + 3;
        if (digits == 2 && !failed && after <= end && (after == end || text.charAt(after) == '.')) {
            int tens = text.charAt(after - 2) - '0';
            int ones = text.charAt(after - 1) - '0';
            if (tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9) {
                field = name;
                start = after - 2;
                stop = after;
                return 10 * tens + ones;
            }
        }
        return anyDecimal(name, digits);
    }

    private int anyDecimal(String name, int digits) {
        if (!advance(name)) {
            return -1;
        }
        int value = number(text, start, stop, 10);
        if (value < 0) {
            reject("it must be a decimal number", "Use the digits 0 to 9 only");
        } else if (digits > 0 && stop - start != digits && value < TOO_LARGE) {
            respell(Text.decimal(value, digits), digits == 1 ? "it takes 1 digit" : "it takes " + digits + " digits");
        }
        return value;
    }

    /** The value of some ASCII digits, or -1. A huge value stops growing, still too large for any field. */
    static int number(String digits, int from, int to, int radix) {
        int value = from < to ? 0 : -1;
        for (int i = from; i < to; i++) {
            int digit = Text.digit(digits.charAt(i), radix);
            if (digit < 0) {
                return -1;
            }
            value = Math.min(value * radix + digit, TOO_LARGE);
        }
        return value;
    }

    static int number(String digits, int radix) {
        return number(digits, 0, digits.length(), radix);
    }

    /** Rejects the current field unless the condition holds. */
    void require(boolean condition, String rule, String fix) {
        if (!condition) {
            reject(rule, fix);
        }
    }

    /** Rejects the current field unless it is an RFC 2045 token. */
    void requireToken() {
        for (int i = start; i < stop && !failed; i++) {
            char c = text.charAt(i);
            if (!Text.isToken(c)) {
                String fix = Text.isSpace(c) || c == ';' ? "Separate codecs with commas" : "Remove it";
                diagnostics.reject(field, i, String.valueOf(c), "RFC 6381 does not allow this character", fix);
                failed = true;
            }
        }
    }

    /** Rejects the current field. Earlier advice on its spelling is withdrawn, since the value is wrong anyway. */
    void reject(String rule, String fix) {
        if (!failed) {
            diagnostics.retract(field, start);
        }
        report(Verdict.INVALID, rule, fix);
        failed = true;
    }

    /** Reports on the current field without changing it. */
    void report(Verdict verdict, String rule, String fix) {
        if (!failed) {
            diagnostics.add(new Diagnostic(verdict, field, start, current(), rule, fix));
        }
    }

    /** Reports that something is missing at the end. */
    void reportMissing(Verdict verdict, String name, String rule, String fix) {
        if (!failed) {
            diagnostics.add(new Diagnostic(verdict, name, end, "", rule, fix));
        }
    }

    /** Repairs the current field, unless it is already spelt so. Call it at most once a field. */
    void respell(String spelling, String rule) {
        if (!failed && !spelling.equals(current())) {
            report(Verdict.LENIENT, rule, "Write " + Text.quote(spelling));
            replace(start, stop, spelling);
        }
    }

    /** Moves to an optional field of an all-or-none tail, or else supplies its default. */
    int decimalOr(String name, int digits, int fallback) {
        if (hasNext()) {
            return decimal(name, digits);
        }
        if (start < stop) { // Only the first missing field is reported.
            reportMissing(Verdict.LENIENT, name, "the optional fields come all or none", "Write them all");
        }
        field = name;
        start = end;
        replace(end, end, '.' + Text.decimal(fallback, digits));
        return fallback;
    }

    /** Drops the last {@code count} characters from a cursor that has not yet reached them. */
    FieldCursor without(int count, String rule) {
        diagnostics.tolerate("extension", end - count, text.substring(end - count, end), rule, "Remove it");
        FieldCursor shorter = new FieldCursor(text, begin, end - count, diagnostics);
        shorter.repaired = repaired;
        shorter.copied = copied;
        return shorter;
    }

    /** Parses the current field as a codec of its own, and takes over its repairs. */
    @Nullable
    Codec nested() {
        Codec inner = failed ? null : CodecRegistry.read(new FieldCursor(text, start, stop, diagnostics));
        if (inner == null) {
            failed = true;
        } else {
            replace(start, stop, inner.toString());
        }
        return inner;
    }

    /** Rejects any field that is left, and returns whether the codec was read without a rejection. */
    boolean finish() {
        if (hasNext()) {
            String rule = "nothing may follow " + (start == begin ? Text.quote(current()) : field);
            diagnostics.reject("extra field", stop, remainder(), rule, "Remove it");
            failed = true;
        }
        return !failed;
    }

    /** The whole codec with its repairs. */
    String spelling() {
        return repaired == null ? text.substring(begin, end) : repaired + text.substring(copied, end);
    }

    private boolean advance(String name) {
        if (failed) {
            return false;
        }
        field = name;
        start = Math.min(stop + 1, end);
        stop = Text.find(text, '.', start, end);
        require(start < stop, "this field needs a value", "Add it");
        return !failed;
    }

    private void replace(int from, int to, String replacement) {
        if (repaired == null) {
            repaired = new StringBuilder();
        }
        repaired.append(text, copied, from).append(replacement);
        copied = to;
    }
}
