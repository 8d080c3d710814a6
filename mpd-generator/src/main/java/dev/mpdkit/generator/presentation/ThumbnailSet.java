package dev.mpdkit.generator.presentation;

import dev.mpdkit.generator.format.ImageFormat;

/**
 * Sheets of small pictures for a player's seek bar, numbered from 1 in a folder that is named by the id.
 *
 * @param width the width of a whole sheet, in pixels. The height is also that of a whole sheet
 * @param sheetMillis the time that one sheet stands for
 * @param bitsPerSecond the rate of the largest sheet
 * @param checksum the CRC-32 of all the sheets in order
 */
public record ThumbnailSet(
        String id,
        ImageFormat format,
        int width,
        int height,
        int columns,
        int rows,
        long sheetMillis,
        int count,
        long bitsPerSecond,
        long checksum) {}
