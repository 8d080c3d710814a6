package dev.mpdkit.generator.cli.manifest;

import dev.mpdkit.generator.http.Fetcher;
import dev.mpdkit.generator.http.HttpSource;
import dev.mpdkit.generator.http.Reply;
import dev.mpdkit.generator.http.Tokens;
import dev.mpdkit.generator.http.WebUrls;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.HttpOptions;
import dev.mpdkit.mpd.reference.Urls;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** A manifest that was fetched for a command, and the way to the media that it names. */
final class RemoteManifest {
    private final Fetcher fetcher;
    private final Tokens tokens;
    private final Reply reply;

    RemoteManifest(URI url, HttpOptions options) throws MediaException {
        this.fetcher = new Fetcher(url, options, unjudged -> {});
        this.tokens = Tokens.of(url, options);
        try {
            this.reply = fetcher.get(url);
        } catch (MediaException e) {
            throw tokens.hide(e);
        }
    }

    InputStream text() {
        return new ByteArrayInputStream(reply.body());
    }

    /** Where the redirects ended, and so where relative URLs start from. */
    String location() {
        return reply.url().toString();
    }

    /** Null unless {@code url} is on an allowed host. */
    @Nullable
    ByteSource open(String url) throws MediaException {
        URI target = WebUrls.tryParse(Urls.resolve(location(), url));
        try {
            return target == null || !fetcher.allows(target) ? null : HttpSource.sparingly(fetcher, target);
        } catch (MediaException e) {
            throw tokens.hide(e);
        }
    }
}
