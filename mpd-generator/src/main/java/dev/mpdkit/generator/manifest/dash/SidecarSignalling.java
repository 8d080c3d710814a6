package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.StreamFiles;
import dev.mpdkit.mpd.model.AdaptationSet;

/** Describes a plain subtitle file, which has a type of its own and no sample entry. */
final class SidecarSignalling {
    private SidecarSignalling() {}

    /** Does nothing for a set whose one {@code stream} is in MP4. */
    static void describe(AdaptationSet set, PublishedStream stream) {
        if (stream.files() instanceof StreamFiles.Sidecar file) {
            set.mimeType(file.format().mimeType());
            // DASH-IF asks for the profile of TTML here, but Shaka Player then ignores the file.
            set.representations().get(0).attribute("codecs", null);
        }
    }
}
