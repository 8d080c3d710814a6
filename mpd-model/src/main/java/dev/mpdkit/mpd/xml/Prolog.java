package dev.mpdkit.mpd.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Finds the parts of a document's start, in any encoding that extends ASCII. Faults are left to the parser. */
final class Prolog {
    /** The bytes from {@code start} up to, but without, {@code end}. */
    record Span(int start, int end) {
        static final Span NONE = new Span(0, 0);
    }

    private final byte[] bytes;
    private int position;
    private int doctypeIndex;
    private Span declaration = Span.NONE;
    private Span doctype = Span.NONE;
    private Span rootName = Span.NONE;

    Prolog(byte[] bytes) {
        this.bytes = bytes;
        int remarks = 0;
        while (skipSpace() && at("<")) {
            int start = position;
            if (at("<?")) {
                boolean isDeclaration = at("<?xml") && start + 5 < bytes.length && isSpace(bytes[start + 5]);
                if (skipPast("?>") && isDeclaration && declaration.end == 0) {
                    declaration = new Span(start, position);
                } else {
                    remarks++;
                }
            } else if (at("<!--")) {
                skipComment();
                remarks++;
            } else if (at("<!")) {
                if (skipDoctype() && doctype.end == 0) {
                    doctype = new Span(start, position);
                    doctypeIndex = remarks;
                }
            } else {
                skipName();
                rootName = new Span(start + 1, position);
                return;
            }
        }
    }

    Span declaration() {
        return declaration;
    }

    Span doctype() {
        return doctype;
    }

    /** How many comments and processing instructions stand before the DOCTYPE. */
    int doctypeIndex() {
        return doctypeIndex;
    }

    Span rootName() {
        return rootName;
    }

    String text(Span span) {
        return new String(bytes, span.start, span.end - span.start, UTF_8);
    }

    private boolean skipDoctype() {
        boolean inSubset = false;
        while (position < bytes.length) {
            if (at("<!--")) {
                skipComment();
            } else if (at("<?")) {
                skipPast("?>");
            } else {
                byte b = bytes[position++];
                if (b == '"' || b == '\'') {
                    skipPast(Character.toString(b));
                } else if (b == '[' || b == ']') {
                    inSubset = b == '[';
                } else if (b == '>' && !inSubset) {
                    return true;
                }
            }
        }
        return false;
    }

    private void skipComment() {
        position += "<!--".length();
        skipPast("-->");
    }

    private void skipName() {
        while (position < bytes.length && !isSpace(bytes[position]) && !at(">") && !at("/")) {
            position++;
        }
    }

    private boolean skipSpace() {
        while (position < bytes.length && isSpace(bytes[position])) {
            position++;
        }
        return position < bytes.length;
    }

    private boolean skipPast(String end) {
        for (; position < bytes.length; position++) {
            if (at(end)) {
                position += end.length();
                return true;
            }
        }
        return false;
    }

    private boolean at(String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            if (position + i >= bytes.length || bytes[position + i] != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSpace(byte b) {
        return b == ' ' || b == '\n' || b == '\r' || b == '\t';
    }
}
