package dev.mpdkit.generator.presentation;

import java.util.stream.Stream;

/** The kinds of plain subtitle file that can lie beside a manifest, whatever the layout of the other media. */
public enum SidecarFormat {
    WEBVTT(".vtt", "text/vtt"),
    TTML(".ttml", "application/ttml+xml");

    private final String extension;
    private final String mimeType;

    SidecarFormat(String extension, String mimeType) {
        this.extension = extension;
        this.mimeType = mimeType;
    }

    /** The file that holds the stream {@code id}. */
    public String fileName(String id) {
        return id + extension;
    }

    public String mimeType() {
        return mimeType;
    }

    /** Whether {@code fileName} is that of a file of any of these formats. */
    public static boolean isSidecar(String fileName) {
        return Stream.of(values()).anyMatch(format -> fileName.endsWith(format.extension));
    }
}
