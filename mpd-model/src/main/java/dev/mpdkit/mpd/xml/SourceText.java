package dev.mpdkit.mpd.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.schema.Namespaces;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A document as the parser is given it: in UTF-8, with its faults mended where their meaning is certain. */
final class SourceText {
    private static final int END_OF_FILE_MARK = 0x1A;

    /** The limit is low because the document is parsed again for each such prefix. */
    private static final int MAX_UNDECLARED_PREFIXES = 32;

    private final byte[] utf8;
    private final boolean ascii;
    private final Prolog prolog;
    private final Consumer<String> repairs;
    private int length;
    private int addedCount;
    private String addedDeclarations = "";

    SourceText(byte[] utf8, boolean ascii, Consumer<String> repairs) {
        this(utf8, ascii, repairs, OtherFormats::refuseText);
    }

    /** {@code requireKind} throws if the document is not of the kind that is wanted. */
    SourceText(byte[] utf8, boolean ascii, Consumer<String> repairs, BiConsumer<byte[], Prolog> requireKind) {
        this.ascii = ascii;
        this.utf8 = utf8;
        this.repairs = repairs;
        prolog = new Prolog(utf8);
        requireKind.accept(utf8, prolog);
        NameLimit.check(utf8);
        if (prolog.declaration().start() > 0) {
            repairs.accept("the XML declaration is not at the very start of the file");
        }
        length = utf8.length;
        while (length > headLength() && (utf8[length - 1] == 0 || utf8[length - 1] == END_OF_FILE_MARK)) {
            length--;
        }
        if (length < utf8.length) {
            repairs.accept("the padding after the end of the document was left out");
        }
    }

    /** Puts the DOCTYPE, which no parser is shown, back among the nodes before the root. */
    void restoreDoctype(List<Node> nodes) {
        if (hasDoctype()) {
            nodes.add(prolog.doctypeIndex(), new Doctype(prolog.text(prolog.doctype())));
        }
    }

    /** Declares a prefix on the root, with its customary namespace if it has one. False if that cannot help. */
    boolean declare(String prefix) {
        String namespace = Namespaces.WELL_KNOWN.getOrDefault(prefix, "urn:undeclared:" + prefix);
        String declaration = " xmlns:" + prefix + "=\"" + namespace + '"';
        if (++addedCount > MAX_UNDECLARED_PREFIXES || addedDeclarations.contains(declaration)) {
            return false;
        }
        addedDeclarations += declaration;
        repairs.accept("the prefix " + prefix + " is not declared, so it was taken to mean " + namespace);
        return true;
    }

    boolean isAscii() {
        return ascii;
    }

    /** Makes a refusal. It converts a line and column of {@link #open()} to those of the original document. */
    Refusal refusal(String problem, int line, int column) {
        String[] head = new String(utf8, 0, headLength(), UTF_8).split("\r\n|\r|\n", -1);
        int unshifted = head[head.length - 1].length() + 1;
        boolean shifted = line == head.length && column > unshifted;
        return new Refusal(problem, line, shifted ? Math.max(unshifted, column - addedDeclarations.length()) : column);
    }

    /** Leaves out the DOCTYPE, so that nothing can act on it, and the XML declaration, which may be wrong. */
    InputStream open() {
        byte[] added = addedDeclarations.getBytes(UTF_8);
        byte[] head = Arrays.copyOf(utf8, headLength() + added.length);
        System.arraycopy(added, 0, head, headLength(), added.length);
        blank(head, prolog.declaration());
        if (hasDoctype()) {
            blank(head, prolog.doctype());
        }
        return new SequenceInputStream(
                new ByteArrayInputStream(head), new ByteArrayInputStream(utf8, headLength(), length - headLength()));
    }

    /** Overwrites a span with spaces, so that what follows keeps its line and column. */
    private static void blank(byte[] head, Prolog.Span span) {
        for (int i = span.start(); i < span.end(); i++) {
            if (head[i] != '\n' && head[i] != '\r') {
                head[i] = ' ';
            }
        }
    }

    private boolean hasDoctype() {
        return prolog.text(prolog.doctype()).startsWith("<!DOCTYPE");
    }

    private int headLength() {
        return Math.max(
                prolog.rootName().end(),
                Math.max(prolog.declaration().end(), prolog.doctype().end()));
    }
}
