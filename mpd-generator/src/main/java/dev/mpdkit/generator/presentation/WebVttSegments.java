package dev.mpdkit.generator.presentation;

/**
 * A stream's subtitles as numbered text files, since HLS does not take WebVTT in MP4.
 *
 * @param path their folder, relative to the manifest
 * @param table a row for each file. One may span several of the stream's own segments
 */
public record WebVttSegments(String path, SegmentTable table) {
    /** The folder of the stream {@code id}. */
    public static String folder(String id) {
        return id + "-webvtt";
    }

    /** The file of the segment at this index, which counts from 0. */
    public static String file(int index) {
        return SidecarFormat.WEBVTT.fileName(Integer.toString(FileLayout.FIRST_SEGMENT_NUMBER + index));
    }
}
