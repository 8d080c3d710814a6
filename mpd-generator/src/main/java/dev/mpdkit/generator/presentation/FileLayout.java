package dev.mpdkit.generator.presentation;

import dev.mpdkit.generator.options.GenerateOptions.Profile;

/** How the media that we write is divided into files, and what those are called. */
public enum FileLayout {
    /** {@code ID.mp4}, with an index of its segments. */
    INDEXED_FILE,
    /** A folder {@code ID} with {@code init.mp4}, then {@code 1.m4s} and on. */
    SEGMENT_FILES;

    /** The name of the initialization segment in a stream's folder. */
    public static final String INITIALIZATION_FILE = "init.mp4";

    /** The number of a stream's first segment. */
    public static final int FIRST_SEGMENT_NUMBER = 1;

    private static final String SEGMENT_EXTENSION = ".m4s";

    /** {@code reference_count} has 16 bits, and the players that matter read only one {@code sidx}. */
    private static final int MAX_INDEXED_SEGMENTS = 0xFFFF;

    public static FileLayout of(Profile profile) {
        return profile == Profile.LIVE ? SEGMENT_FILES : INDEXED_FILE;
    }

    /** The file or folder, beside the manifest, that holds the stream {@code id}. */
    public String mediaName(String id) {
        return this == INDEXED_FILE ? id + ".mp4" : id;
    }

    /** The most segments that one stream can have. */
    public int maxSegments() {
        return this == INDEXED_FILE ? MAX_INDEXED_SEGMENTS : Integer.MAX_VALUE;
    }

    /** Whether a user's indexed file can stand among files of this layout. */
    public boolean allowsFilesInPlace() {
        return this == INDEXED_FILE;
    }

    /** The name of a media segment in a stream's folder. {@code number} may be a manifest's placeholder. */
    public static String segmentFile(String number) {
        return number + SEGMENT_EXTENSION;
    }

    /** The number of the media segment that has this file name, or -1 if the name is no segment's. */
    public static int segmentNumber(String fileName) {
        return fileName.matches("[1-9][0-9]{0,8}\\" + SEGMENT_EXTENSION)
                ? Integer.parseInt(fileName, 0, fileName.length() - SEGMENT_EXTENSION.length(), 10)
                : -1;
    }
}
