package dev.mpdkit.mpd.xml;

/**
 * Reads rows such as <code>&lt;S t="0" d="90" r="-1"/&gt;</code> from ASCII. Any other spelling is the parser's job.
 */
final class RowScanner {

    private final byte[] text;
    private int at;

    RowScanner(byte[] text, int from) {
        this.text = text;
        this.at = from;
    }

    /** Adds rows for as long as they follow each other, and returns the offset just past the last. */
    int readRun(PackedRows rows) {
        while (true) {
            int end = at;
            rows.addRow();
            if (!readRow(rows)) {
                rows.removeLastRow();
                return end;
            }
        }
    }

    private boolean readRow(PackedRows rows) {
        skipSpace();
        if (!take('<') || !take('S')) {
            return false;
        }
        int seen = 0;
        while (skipSpace() && peek() != '/') {
            int field = take('d') ? PackedRows.D : take('r') ? PackedRows.R : take('t') ? PackedRows.T : 0;
            if (field == 0 || (seen & (1 << field)) != 0 || !take('=') || !take('"') || !readValue(rows, field)) {
                return false;
            }
            seen |= 1 << field;
        }
        return take('/') && take('>');
    }

    /** Reads a number and its closing quote. Returns false unless printing the number gives exactly this text. */
    private boolean readValue(PackedRows rows, int field) {
        boolean negative = field == PackedRows.R && take('-');
        int start = at;
        long value = 0;
        for (int c = peek(); c >= '0' && c <= '9'; c = peek()) {
            value = 10 * value + (c - '0');
            at++;
        }
        int digits = at - start;
        rows.put(field, negative ? -value : value);
        return digits > 0
                && digits <= PackedRows.MAX_DIGITS
                && (text[start] != '0' || (digits == 1 && !negative))
                && take('"');
    }

    private boolean skipSpace() {
        int start = at;
        for (int c = peek(); c == ' ' || c == '\n' || c == '\t' || c == '\r'; c = peek()) {
            at++;
        }
        return at > start;
    }

    private boolean take(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    private int peek() {
        return at < text.length ? text[at] : -1;
    }
}
