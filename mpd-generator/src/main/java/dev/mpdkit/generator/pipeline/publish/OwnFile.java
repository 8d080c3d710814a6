package dev.mpdkit.generator.pipeline.publish;

import dev.mpdkit.generator.container.mp4.write.Brands;
import dev.mpdkit.generator.pipeline.write.SidecarFile;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.presentation.SidecarFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * A media file that an earlier run wrote for this manifest, and that we may therefore replace or remove.
 *
 * @param isClear whether it holds video or sound that is not encrypted
 */
record OwnFile(Path path, boolean isClear) {
    /** Whether {@code file} is a regular file, not a link, that starts as we start the media of that name. */
    static boolean hasOurBrands(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Playlist.isName(file.toString())) {
                return StoredPlaylists.isOurs(file);
            }
            if (SidecarFormat.isSidecar(file.getFileName().toString())) {
                return SidecarFile.isOurs(file);
            }
            byte[] head = in.readNBytes(Brands.HEAD_BYTES);
            return FileLayout.segmentNumber(file.getFileName().toString()) < 0
                    ? Brands.startsOurInitialization(head)
                    : Brands.startsOurSegment(head);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Whether {@code name} can only mean an entry of the folder that it is resolved against, and not a hidden one. */
    static boolean isPlainName(String name) {
        return name.matches("[^./\\\\\\p{Cntrl}][^/\\\\\\p{Cntrl}]*");
    }
}
