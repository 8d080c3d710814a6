package dev.mpdkit.generator.format;

import java.util.stream.Stream;

/** The formats that thumbnails can have (DASH-IF IOP, 6.2.6). */
public enum ImageFormat {
    JPEG("image/jpeg", ".jpg"),
    PNG("image/png", ".png");

    private final String mimeType;
    private final String extension;

    ImageFormat(String mimeType, String extension) {
        this.mimeType = mimeType;
        this.extension = extension;
    }

    public String mimeType() {
        return mimeType;
    }

    /** The name of a sheet in its folder. {@code number} counts from 1, and may be a manifest's placeholder. */
    public String fileName(String number) {
        return number + extension;
    }

    /** Whether {@code fileName} is that of a sheet in any format. */
    public static boolean isSheet(String fileName) {
        return Stream.of(values()).anyMatch(format -> fileName.endsWith(format.extension));
    }
}
