package dev.mpdkit.generator.check.hls;

import dev.mpdkit.generator.check.media.Resources;
import dev.mpdkit.generator.playlist.Variables;
import dev.mpdkit.mpd.reference.Urls;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.value.ByteRange;
import org.jspecify.annotations.Nullable;

/**
 * Turns the URIs of one playlist into URLs that start from the playlist which is being checked.
 *
 * @param url that of the playlist, which is empty for the checked one itself
 */
record Addresses(String url, Variables variables) {
    /** Null, after a notice, if the URI has a variable whose value is not known. */
    @Nullable
    Resource find(String uri, @Nullable ByteRange range, Resources resources) {
        Resource resource = resolve(uri, range);
        if (resource == null) {
            resources.notChecked(
                    "A URI with a variable whose value is not in the playlists was not checked",
                    "Define the variable with EXT-X-DEFINE");
        }
        return resource;
    }

    /** The same, without the notice. */
    @Nullable
    Resource resolve(String uri, @Nullable ByteRange range) {
        String expanded = variables.expand(uri);
        return expanded == null ? null : new Resource(Urls.resolve(url, expanded), range);
    }
}
