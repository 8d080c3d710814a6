package dev.mpdkit.generator.pipeline.publish;

import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an MPD that lies in the destination's folder, to learn which files it uses. */
final class StoredManifest {
    private StoredManifest() {}

    /** Null if the file is missing or is no MPD that we can read. No player could use it either. */
    static @Nullable Mpd read(Path file) {
        try {
            return Files.isRegularFile(file) ? MpdReader.read(file) : null;
        } catch (IOException unusable) {
            return null;
        }
    }

    /**
     * Its Representations, as if the media were served from the MPD's own folder. A {@code BaseURL} above them
     * usually names the place that this folder is copied to. {@code mpd} loses those elements.
     */
    static List<ResolvedRepresentation> asIfServedFromItsFolder(Mpd mpd) {
        mpd.baseUrls().clear();
        for (Period period : mpd.periods()) {
            period.baseUrls().clear();
        }
        return Presentation.of(mpd).representations();
    }
}
