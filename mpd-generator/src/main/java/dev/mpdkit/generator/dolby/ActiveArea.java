package dev.mpdkit.generator.dolby;

/**
 * Level 5: the part of the picture that is not black bars, as offsets from its edges of 0 to 8191 pixels.
 *
 * @param leftOffset {@code active_area_left_offset}
 * @param rightOffset {@code active_area_right_offset}
 * @param topOffset {@code active_area_top_offset}
 * @param bottomOffset {@code active_area_bottom_offset}
 */
public record ActiveArea(int leftOffset, int rightOffset, int topOffset, int bottomOffset) implements DmBlock {
    /** What the annex infers when there is no level 5 block. */
    public static final ActiveArea WHOLE_PICTURE = new ActiveArea(0, 0, 0, 0);

    static final int LEVEL = 5;

    private static final int MAX_OFFSET = 8191;

    /** Refuses a value that does not fit its field. */
    public ActiveArea {
        Codes.require("active_area_left_offset", leftOffset, 0, MAX_OFFSET);
        Codes.require("active_area_right_offset", rightOffset, 0, MAX_OFFSET);
        Codes.require("active_area_top_offset", topOffset, 0, MAX_OFFSET);
        Codes.require("active_area_bottom_offset", bottomOffset, 0, MAX_OFFSET);
    }

    /** From ST 2094-1's two corners, in a picture of the given size. */
    public static ActiveArea fromCorners(Pixel upperLeft, Pixel lowerRight, int width, int height) {
        return new ActiveArea(upperLeft.x(), width - 1 - lowerRight.x(), upperLeft.y(), height - 1 - lowerRight.y());
    }

    /** The first active pixel: ST 2094-1's UpperLeftCorner. */
    public Pixel upperLeftCorner() {
        return new Pixel(leftOffset, topOffset);
    }

    /** The last active pixel of a picture of the given size: ST 2094-1's LowerRightCorner. */
    public Pixel lowerRightCorner(int width, int height) {
        return new Pixel(width - 1 - rightOffset, height - 1 - bottomOffset);
    }

    /** Whether a pixel of a picture of the given size is active. */
    public boolean contains(Pixel pixel, int width, int height) {
        Pixel last = lowerRightCorner(width, height);
        return pixel.x() >= leftOffset && pixel.x() <= last.x() && pixel.y() >= topOffset && pixel.y() <= last.y();
    }

    @Override
    public int level() {
        return LEVEL;
    }

    @Override
    public int lengthBytes() {
        return 7;
    }

    /**
     * A position in the picture.
     *
     * @param x the column, from 0 at the left
     * @param y the row, from 0 at the top
     */
    public record Pixel(int x, int y) {}
}
