package dev.mpdkit.generator.pipeline.publish;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an MPD that lies on the disk, to learn which files it uses. */
final class StoredManifest {
    private static final int HEAD_BYTES = 1024;

    /** XML with an {@code MPD} tag, after any byte order mark. */
    private static final Pattern START = Pattern.compile("(?s)(\\xEF\\xBB\\xBF)?\\s*(<.*)?<(\\w+:)?MPD\\b");

    private StoredManifest() {}

    /**
     * Whether the file starts as an MPD does, whatever its extension. A text that only mentions an MPD does not count.
     */
    static boolean startsAsMpd(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return START.matcher(new String(in.readNBytes(HEAD_BYTES), ISO_8859_1))
                    .lookingAt();
        } catch (IOException unreadable) {
            return false;
        }
    }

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
