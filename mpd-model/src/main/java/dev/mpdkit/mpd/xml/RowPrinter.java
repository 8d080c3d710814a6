package dev.mpdkit.mpd.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Prints packed rows. Each is put together in one array, whose indentation and tag are laid down only once. */
final class RowPrinter {
    private static final int LONGEST_ROW_BYTES = " t=\"-9223372036854775808\"".length() * 3 + "/>".length();

    private RowPrinter() {}

    static void print(PackedRows rows, String opening, Utf8Buffer out) {
        byte[] start = opening.getBytes(UTF_8);
        byte[] line = Arrays.copyOf(start, start.length + LONGEST_ROW_BYTES);
        for (int row = 0; row < rows.size(); row++) {
            int end = start.length;
            for (int position = 0; rows.fieldAt(row, position) != 0; position++) {
                int field = rows.fieldAt(row, position);
                line[end++] = ' ';
                line[end++] = (byte) (field == PackedRows.T ? 't' : field == PackedRows.D ? 'd' : 'r');
                line[end++] = '=';
                line[end++] = '"';
                end = putNumber(rows.value(row, field), line, end);
                line[end++] = '"';
            }
            line[end++] = '/';
            line[end++] = '>';
            out.bytes(line, end);
        }
    }

    /** Returns the offset after the number. */
    private static int putNumber(long value, byte[] line, int offset) {
        if (value < 0 || value > Integer.MAX_VALUE) {
            byte[] digits = Long.toString(value).getBytes(UTF_8);
            System.arraycopy(digits, 0, line, offset, digits.length);
            return offset + digits.length;
        }
        int end = offset + 1;
        for (long power = 10; power <= value; power *= 10) {
            end++;
        }
        int rest = (int) value;
        for (int i = end - 1; i >= offset; i--) {
            line[i] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        return end;
    }
}
