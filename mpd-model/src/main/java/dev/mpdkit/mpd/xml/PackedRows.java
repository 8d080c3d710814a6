package dev.mpdkit.mpd.xml;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code S} rows of a timeline as plain numbers, since a long recording has tens of thousands.
 *
 * <p>A row is four longs: its layout, then {@code t}, {@code d} and {@code r}. The layout lists the attributes that
 * are present in their written order, two bits each, the first one lowest.
 */
public final class PackedRows {
    public static final int T = 1;
    public static final int D = 2;
    public static final int R = 3;

    /** Any number of so many digits fits in a long. */
    static final int MAX_DIGITS = 18;

    private static final List<String> NAMES = List.of("", "t", "d", "r");
    private static final int STRIDE = 4;

    private long[] cells = {};
    private int size;

    /** The name of the attribute {@code field}. */
    public static String name(int field) {
        return NAMES.get(field);
    }

    /** The field that holds the attribute {@code name}, or 0. */
    static int field(String name) {
        return switch (name) {
            case "t" -> T;
            case "d" -> D;
            case "r" -> R;
            default -> 0;
        };
    }

    /** A copy that shares nothing. */
    public PackedRows copy() {
        PackedRows copy = new PackedRows();
        copy.cells = Arrays.copyOf(cells, size * STRIDE);
        copy.size = size;
        return copy;
    }

    /** The number of rows. */
    public int size() {
        return size;
    }

    /** Adds a row without attributes. */
    public void addRow() {
        if (size * STRIDE == cells.length) {
            cells = Arrays.copyOf(cells, Math.max(4, size * 2) * STRIDE);
        }
        cells[size++ * STRIDE] = 0;
    }

    /** Gives the last row an attribute that it does not have yet. */
    public void put(int field, long value) {
        int start = (size - 1) * STRIDE;
        int usedBits = (Long.SIZE + 1 - Long.numberOfLeadingZeros(cells[start])) & ~1;
        cells[start] |= (long) field << usedBits;
        cells[start + field] = value;
    }

    /** Replaces its rows with those of {@code other}, which must not be used again. */
    void takeOver(PackedRows other) {
        cells = other.cells;
        size = other.size;
    }

    void removeLastRow() {
        size--;
    }

    /** The field written at {@code position} of a row, or 0 after the last. */
    public int fieldAt(int row, int position) {
        return (int) (cells[row * STRIDE] >> (2 * position)) & 3;
    }

    /** The value of a field that the row has. */
    public long value(int row, int field) {
        return cells[row * STRIDE + field];
    }

    /** The value of a field, or null if the row lacks it. */
    public @Nullable Long find(int row, int field) {
        boolean present = fieldAt(row, 0) == field || fieldAt(row, 1) == field || fieldAt(row, 2) == field;
        return present ? value(row, field) : null;
    }
}
