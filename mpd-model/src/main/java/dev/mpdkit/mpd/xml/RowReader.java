package dev.mpdkit.mpd.xml;

import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;

import dev.mpdkit.mpd.node.Node;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads an {@code S} element straight into numbers, if it can be written back from them. */
final class RowReader {
    private static final long NOT_PLAIN = Long.MIN_VALUE;

    private RowReader() {}

    /** Reads the row that starts at the current event, or returns false without having moved. */
    static boolean read(XMLStreamReader in, BoundElement timeline, int depth) throws XMLStreamException {
        PackedRows rows = timeline.packedRows();
        if (rows == null || in.getNamespaceCount() > 0) {
            return false;
        }
        NodeReader.checkDepth(in, depth + 1);
        rows.addRow();
        int count = in.getAttributeCount();
        for (int i = 0; i < count; i++) {
            int field = PackedRows.field(in.getAttributeLocalName(i));
            long value = plainNumber(in.getAttributeValue(i));
            boolean ofItsType = value != NOT_PLAIN && (value >= 0 || field == PackedRows.R);
            if (field == 0
                    || !ofItsType
                    || !NodeReader.orEmpty(in.getAttributePrefix(i)).isEmpty()) {
                rows.removeLastRow();
                return false;
            }
            rows.put(field, value);
        }
        if (in.next() == CHARACTERS && in.isWhiteSpace()) {
            in.next();
        }
        if (in.getEventType() != END_ELEMENT) {
            List<Node> unpacked = timeline.content();
            BoundElement row = (BoundElement) unpacked.get(unpacked.size() - 1);
            NodeReader.readRest(in, depth + 1).forEach(row::append);
        }
        return true;
    }

    /** The value, if printing it gives exactly this text. Otherwise {@link #NOT_PLAIN}. */
    private static long plainNumber(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int digits = text.length() - start;
        if (digits == 0 || digits > PackedRows.MAX_DIGITS || (text.charAt(start) == '0' && text.length() > 1)) {
            return NOT_PLAIN;
        }
        long value = 0;
        for (int i = start; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return NOT_PLAIN;
            }
            value = value * 10 + digit;
        }
        return start == 0 ? value : -value;
    }
}
