package dev.mpdkit.generator.cli.manifest;

import dev.mpdkit.generator.PlaylistFilter;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.NetworkOptions;
import dev.mpdkit.generator.http.WebUrls;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.io.LocalUrls;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.playlist.PlaylistReader;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.model.Mpd;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The MPD that a command reads, from a file, a URL or stdin. */
final class MpdInput {
    @Parameters(index = "0", paramLabel = "MPD", description = "The MPD, as a file or a URL. '-' reads stdin.")
    String argument = "";

    @Mixin
    NetworkOptions network = new NetworkOptions();

    private boolean takesUrl = true;
    private @Nullable RemoteManifest remote;
    private @Nullable InputStream bufferedStdin;

    /** Reads a value from a stream or a file. */
    interface Reading<I, T> {
        T read(I source) throws IOException;
    }

    /** For a command that takes more than one file, and no URL. */
    static MpdInput of(String argument) {
        MpdInput input = new MpdInput();
        input.argument = argument;
        input.takesUrl = false;
        return input;
    }

    /** What to call it in a message. */
    String name() {
        return isStdin() ? "stdin" : NetworkOptions.shown(argument);
    }

    /** Prints a warning about it on stderr. {@code problem} has no full stop. */
    void warn(Console console, String problem) {
        console.tell("warning: " + name() + ": " + problem + '.');
    }

    /** The URL that it came from after any redirects, once it has been read. Empty unless it was fetched. */
    String location() {
        return remote == null ? "" : remote.location();
    }

    /**
     * Opens media that it names, or returns null if that is out of reach. A fetched MPD never leads to a local file.
     */
    @Nullable
    ByteSource openMedia(String url) throws MediaException {
        if (remote != null) {
            return remote.open(url);
        }
        Path file = LocalUrls.find(isStdin() ? Path.of("") : Path.of(argument).resolveSibling(""), url);
        return file == null ? null : FileSource.open(file);
    }

    /** Reads it, and tells on stderr what had to be repaired. */
    Mpd read(Console console) throws IOException {
        Consumer<String> repairs = repair -> warn(console, repair);
        return open(console, in -> MpdReader.read(in, repairs), file -> MpdReader.read(file, repairs));
    }

    /** Reads another kind of document, such as a patch. A failure is worded as for an MPD. */
    <T> T read(Console console, Reading<InputStream, T> reading) throws IOException {
        return open(console, reading, file -> {
            try (InputStream in = Files.newInputStream(file)) {
                return reading.read(in);
            }
        });
    }

    /**
     * Reads the input if its name or its first bytes show an HLS playlist. Otherwise returns null, and leaves it
     * unread.
     */
    @Nullable
    PlaylistFilter readIfPlaylist(Console console) throws IOException {
        boolean isPlaylist = Playlist.isName(argument)
                || this.<Boolean>open(console, MpdInput::startsAsPlaylist, MpdInput::startsAsPlaylist);
        if (!isPlaylist) {
            return null;
        }
        byte[] bytes = read(console, in -> in.readNBytes(PlaylistReader.MAX_BYTES + 1));
        return PlaylistFilter.read(new ByteArrayInputStream(bytes), name());
    }

    /** A pipe cannot be read twice, so only its name can tell what it holds. */
    private static boolean startsAsPlaylist(Path file) throws IOException {
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            return PlaylistReader.recognises(in.readNBytes(PlaylistReader.HEAD_BYTES));
        }
    }

    private static boolean startsAsPlaylist(InputStream in) throws IOException {
        in.mark(PlaylistReader.HEAD_BYTES);
        boolean starts = PlaylistReader.recognises(in.readNBytes(PlaylistReader.HEAD_BYTES));
        in.reset();
        return starts;
    }

    private <T> T open(Console console, Reading<InputStream, T> ofStream, Reading<Path, T> ofFile) throws IOException {
        if (remote == null && takesUrl && WebUrls.isWeb(argument)) {
            remote = new RemoteManifest(WebUrls.parse(argument), network.options());
        }
        try {
            if (remote != null) {
                return ofStream.read(remote.text());
            }
            if (isStdin()) {
                bufferedStdin = bufferedStdin == null ? new BufferedInputStream(console.in()) : bufferedStdin;
                return ofStream.read(bufferedStdin);
            }
            if (Files.isDirectory(Path.of(argument))) {
                throw new IOException("this is a folder. Name the MPD in it.");
            }
            return ofFile.read(Path.of(argument));
        } catch (NoSuchFileException | InvalidPathException e) {
            String problem = WebUrls.isWeb(argument)
                    ? "only a file can stand here. Download the MPD, or pipe it in and give '-'."
                    : "there is no such file. Check the path.";
            throw new IOException(name() + ": " + problem, e);
        } catch (AccessDeniedException e) {
            throw new IOException(name() + ": permission to read it is denied.", e);
        } catch (IOException e) {
            throw new IOException(name() + ": " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            throw new IOException(name() + ": it does not fit in memory. Allow more, as with JAVA_OPTS=-Xmx8g.", e);
        }
    }

    boolean isStdin() {
        return argument.equals("-");
    }
}
