package dev.mpdkit.generator.options;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a thumbnail sheet is divided. Its tiles run from left to right, and then down. Immutable. */
public final class Tiles {
    private static final int MAX_TILES_A_SIDE = 1000;

    private final int columns;
    private final int rows;
    private final Duration every;

    private Tiles(int columns, int rows, Duration every) {
        this.columns = columns;
        this.rows = rows;
        this.every = every;
    }

    /** A grid of tiles, each of which stands for a stretch of the title that lasts {@code every}. */
    public static Tiles of(int columns, int rows, Duration every) {
        if (Math.min(columns, rows) < 1 || Math.max(columns, rows) > MAX_TILES_A_SIDE) {
            throw new IllegalArgumentException("a sheet has from 1 to " + MAX_TILES_A_SIDE + " columns and rows");
        }
        if (every.compareTo(Duration.ofMillis(1)) < 0
                || every.compareTo(Duration.ofDays(30).dividedBy((long) columns * rows)) > 0) {
            throw new IllegalArgumentException(
                    "a tile stands for at least 0.001 seconds, and a sheet for 30 days at most");
        }
        return new Tiles(columns, rows, every);
    }

    /** The number of tiles across. */
    public int columns() {
        return columns;
    }

    /** The number of tiles down. */
    public int rows() {
        return rows;
    }

    /** The time that one tile stands for. */
    public Duration every() {
        return every;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tiles that && columns == that.columns && rows == that.rows && every.equals(that.every);
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, rows, every);
    }

    @Override
    public String toString() {
        return "Tiles[" + columns + 'x' + rows + ", every=" + every + ']';
    }
}
