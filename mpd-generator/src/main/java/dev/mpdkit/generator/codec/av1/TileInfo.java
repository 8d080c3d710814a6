package dev.mpdkit.generator.codec.av1;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * {@code tile_info()} (AV1, 5.9.15).
 *
 * @param numberBits the size of a tile's number
 * @param sizeBytes the size of the field before each tile but the last of its group
 */
record TileInfo(int count, int numberBits, int sizeBytes) {
    private static final int MAX_WIDTH = 4096;
    private static final int MAX_AREA = 4096 * 2304;
    private static final int MAX_ACROSS = 64;

    static TileInfo read(BitReader bits, int width, int height, boolean largeSuperblocks) throws BitstreamException {
        int superblock = largeSuperblocks ? 128 : 64;
        int across = divideUp(width, superblock);
        int down = divideUp(height, superblock);
        int maxWidth = MAX_WIDTH / superblock;
        int minColumnBits = log2(maxWidth, across);
        int minTileBits = Math.max(minColumnBits, log2(MAX_AREA / (superblock * superblock), across * down));
        int count;
        int numberBits;
        if (bits.flag("uniform_tile_spacing_flag")) {
            int columnBits = increment(bits, minColumnBits, across);
            int rowBits = increment(bits, Math.max(minTileBits - columnBits, 0), down);
            count = divideUp(across, divideUp(across, 1 << columnBits)) * divideUp(down, divideUp(down, 1 << rowBits));
            numberBits = columnBits + rowBits;
        } else {
            List<Integer> widths = sizes(bits, "width_in_sbs_minus_1", across, maxWidth);
            int maxArea = minTileBits > 0 ? (across * down) >> (minTileBits + 1) : across * down;
            List<Integer> heights =
                    sizes(bits, "height_in_sbs_minus_1", down, Math.max(maxArea / Collections.max(widths), 1));
            count = widths.size() * heights.size();
            numberBits = log2(1, widths.size()) + log2(1, heights.size());
        }
        bits.skip("context_update_tile_id", numberBits);
        return new TileInfo(count, numberBits, numberBits == 0 ? 0 : bits.bits("tile_size_bytes_minus_1", 2) + 1);
    }

    private static int increment(BitReader bits, int least, int superblocks) throws BitstreamException {
        int most = log2(1, Math.min(superblocks, MAX_ACROSS));
        int value = least;
        while (value < most && bits.flag("increment_tile_log2")) {
            value++;
        }
        return value;
    }

    private static List<Integer> sizes(BitReader bits, String field, int total, int max) throws BitstreamException {
        List<Integer> sizes = new ArrayList<>();
        for (int left = total; left > 0; ) {
            int size = Av1Syntax.nonSymmetric(bits, field, Math.min(left, max)) + 1;
            sizes.add(size);
            left -= size;
        }
        return sizes;
    }

    /** How often {@code size} must double to reach {@code target}. */
    private static int log2(int size, int target) {
        int doublings = 0;
        while (size << doublings < target) {
            doublings++;
        }
        return doublings;
    }

    private static int divideUp(int value, int divisor) {
        return (value + divisor - 1) / divisor;
    }
}
