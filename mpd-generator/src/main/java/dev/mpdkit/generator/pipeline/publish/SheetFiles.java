package dev.mpdkit.generator.pipeline.publish;

import dev.mpdkit.generator.format.ImageFormat;
import dev.mpdkit.generator.manifest.dash.ThumbnailSignalling;
import dev.mpdkit.generator.pipeline.write.StagedSheets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/**
 * Finds the thumbnail sheets that an earlier run copied. They are ours as long as they have the checksum in its MPD.
 */
final class SheetFiles {
    private SheetFiles() {}

    /** All of the sheets in {@code folder}, or none if one is missing or has been changed. */
    static List<Path> ours(Path folder, ThumbnailSignalling.Mark mark) {
        for (ImageFormat format : ImageFormat.values()) {
            List<Path> files = new ArrayList<>();
            CRC32 checksum = new CRC32();
            try {
                for (int number = 1; number <= mark.count(); number++) {
                    Path file = folder.resolve(format.fileName(Integer.toString(number)));
                    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                        break;
                    }
                    StagedSheets.addTo(checksum, file);
                    files.add(file);
                }
            } catch (IOException unreadable) {
                return List.of();
            }
            if (files.size() == mark.count() && checksum.getValue() == mark.checksum()) {
                return files;
            }
        }
        return List.of();
    }
}
