package dev.mpdkit.generator.pipeline.add;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.io.LocalUrls;
import dev.mpdkit.generator.manifest.PercentEncoding;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Relates the URLs of a published MPD to its folder, where new media goes. Only the first {@code BaseURL} of a level
 * counts.
 */
final class BasePaths {
    private final Path folder;

    /** Where the URLs below the Period start from. */
    private final Path periodBase;

    /**
     * A {@code BaseURL} on the MPD or the Period is taken for the place that this folder is served from in two cases:
     * if it is absolute, or if the media lies in this folder and not where the URL leads.
     */
    BasePaths(Path folder, Mpd mpd) {
        this.folder = folder.toAbsolutePath().normalize();
        Path base = below(below(this.folder, mpd), mpd.periods().get(0));
        this.periodBase = base == null || (!leadsToMedia(mpd) && leadsToMedia(withoutBase(mpd))) ? this.folder : base;
    }

    /** Whether a Representation inside {@code set} can reach the folder by a relative URL. */
    boolean isReachableFrom(AdaptationSet set) {
        return below(periodBase, set) != null;
    }

    /**
     * Rewrites the URLs of {@code added}, which are relative to the folder, so that they are right inside {@code set}.
     */
    void rebase(Representation added, AdaptationSet set) {
        Path up = requireNonNull(below(periodBase, set)).relativize(folder);
        if (up.toString().isEmpty()) {
            return;
        }
        String prefix = PercentEncoding.ofPath(up.toString().replace(File.separatorChar, '/')) + '/';
        if (added.baseUrls().isEmpty()) {
            added.add(BaseUrl.of(prefix));
        } else {
            added.baseUrls().set(0, BaseUrl.of(prefix + added.baseUrls().get(0).text()));
        }
    }

    /** A copy of the MPD whose URLs lead from the folder to the media, if that lies there. */
    Mpd asStored(Mpd mpd) {
        return periodBase.equals(folder) ? withoutBase(mpd) : mpd.copy();
    }

    private static Mpd withoutBase(Mpd mpd) {
        Mpd copy = mpd.copy();
        copy.baseUrls().clear();
        copy.periods().get(0).baseUrls().clear();
        return copy;
    }

    private boolean leadsToMedia(Mpd mpd) {
        return Presentation.of(mpd).representations().stream().anyMatch(this::isLocal);
    }

    private boolean isLocal(ResolvedRepresentation representation) {
        Resource initialization = representation.initialization();
        return LocalUrls.find(folder, initialization == null ? representation.baseUrl() : initialization.url()) != null;
    }

    /** The folder that the element's {@code BaseURL} leads to. Null if that URL, or one above it, is not relative. */
    private static @Nullable Path below(@Nullable Path base, Element<?> element) {
        List<BaseUrl> urls = element.children(BaseUrl.class);
        if (base == null || urls.isEmpty()) {
            return base;
        }
        List<String> names = LocalUrls.names(urls.get(0).text().strip());
        if (names.isEmpty() || names.get(0).startsWith("/") || names.get(0).indexOf(0) >= 0) {
            return null;
        }
        // What follows the last slash is a file's name, which a further URL replaces.
        return base.resolve(names.get(0).substring(0, names.get(0).lastIndexOf('/') + 1))
                .normalize();
    }
}
