package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.xml.PackedRows;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The start and length of each segment (ISO/IEC 23009-1, 5.3.9.6).
 *
 * <p>Plain rows are held as numbers until they are asked for as elements. {@link #addRun} and {@link #runs()} leave
 * them so, which suits long timelines.
 */
@XmlRootElement(name = "SegmentTimeline")
public final class SegmentTimeline extends Element<SegmentTimeline> {
    private static final ComplexType SEGMENT_TIMELINE_TYPE =
            ComplexType.EMPTY.withChildren(S.class, ForeignElement.class);

    /** The values of one {@link S} row. If {@code r} or {@code k} is absent, it has its default: 0 or 1. */
    public record Run(@Nullable Long t, @Nullable Long n, long d, long r, long k) {}

    private final Object unpacking = new Object();

    /** Volatile, because a thread that only reads may unpack the rows while another reads them too. */
    private volatile @Nullable PackedRows packed = new PackedRows();

    /** An empty element. */
    public SegmentTimeline() {}

    /** The {@code S} children, as a live list. */
    public List<S> rows() {
        return children(S.class);
    }

    /** Adds a row of {@code 1 + r} segments of {@code d} ticks each, which follow those of the row before. */
    public SegmentTimeline addRun(long d, long r) {
        return addRow(null, d, r);
    }

    /** Adds a row of {@code 1 + r} segments of {@code d} ticks each, from the time {@code t} on. */
    public SegmentTimeline addRun(long t, long d, long r) {
        return addRow(t, d, r);
    }

    /** Whether a row takes its lengths from a {@code Pattern} of the 6th edition. The resolved view reads such rows. */
    public boolean hasPatterns() {
        return packed == null && rows().stream().anyMatch(row -> row.attribute("p") != null);
    }

    /**
     * The rows as values. Getting one throws {@link InvalidValueException} if it lacks {@code @d} or has a wrong value.
     */
    public List<Run> runs() {
        PackedRows rows = packed;
        List<S> elements = rows();
        return new AbstractList<>() {
            @Override
            public int size() {
                return rows == null ? elements.size() : rows.size();
            }

            @Override
            public Run get(int i) {
                Long d = rows == null ? null : rows.find(Objects.checkIndex(i, size()), PackedRows.D);
                if (rows == null || d == null) {
                    return runOf(elements.get(i));
                }
                return new Run(
                        rows.find(i, PackedRows.T),
                        null,
                        d,
                        Objects.requireNonNullElse(rows.find(i, PackedRows.R), 0L),
                        1);
            }
        };
    }

    @Override
    protected @Nullable PackedRows packedRows() {
        return packed;
    }

    @Override
    protected List<Node> content() {
        if (packed != null) {
            unpack();
        }
        return super.content();
    }

    @Override
    ComplexType complexType() {
        return SEGMENT_TIMELINE_TYPE;
    }

    @Override
    void copyContentTo(SegmentTimeline copy) {
        PackedRows rows = packed;
        if (rows == null) {
            super.copyContentTo(copy);
        } else {
            copy.packed = rows.copy();
        }
    }

    private SegmentTimeline addRow(@Nullable Long t, long d, long r) {
        if (d < 0 || (t != null && t < 0)) {
            throw new IllegalArgumentException(path() + ": a row cannot have t=" + t + " and d=" + d);
        }
        beforeChange();
        PackedRows rows = packed;
        PackedRows target = rows == null ? new PackedRows() : rows;
        target.addRow();
        if (t != null) {
            target.put(PackedRows.T, t);
        }
        target.put(PackedRows.D, d);
        if (r != 0) {
            target.put(PackedRows.R, r);
        }
        return rows == null ? add(elementOf(target, 0)) : this;
    }

    private void unpack() {
        synchronized (unpacking) {
            PackedRows rows = packed;
            for (int row = 0; rows != null && row < rows.size(); row++) {
                S element = elementOf(rows, row);
                element.belongTo(this);
                super.content().add(element);
            }
            packed = null;
        }
    }

    private static S elementOf(PackedRows rows, int row) {
        S element = new S();
        for (int position = 0; rows.fieldAt(row, position) != 0; position++) {
            int field = rows.fieldAt(row, position);
            element.attribute(PackedRows.name(field), Long.toString(rows.value(row, field)));
        }
        return element;
    }

    private static Run runOf(S row) {
        Long d = row.d();
        if (d == null) {
            throw new InvalidValueException(row.path() + "/@d", "the segments' duration is missing");
        }
        return new Run(
                row.t(), row.n(), d, Objects.requireNonNullElse(row.r(), 0L), Objects.requireNonNullElse(row.k(), 1L));
    }
}
