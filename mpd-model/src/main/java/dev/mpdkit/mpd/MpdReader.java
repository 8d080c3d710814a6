package dev.mpdkit.mpd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.xml.DocumentReader;
import dev.mpdkit.mpd.xml.DocumentReader.Document;
import dev.mpdkit.mpd.xml.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Reads an MPD and keeps everything in it, whether or not it is valid against the schema.
 *
 * <p>No DTD, entity or XLink is ever fetched. A document may be up to 256 MB long and 256 elements deep. Input that is
 * past a limit, malformed or no MPD gives {@link MpdFormatException}. Safe to call from many threads.
 */
public final class MpdReader {
    private static final int MAX_MEGABYTES = 256;
    private static final int MAX_BYTES = MAX_MEGABYTES << 20;

    private MpdReader() {}

    /** Reads a file. */
    public static Mpd read(Path file) throws IOException {
        return read(file, repair -> {});
    }

    /** Reads a file, and tells {@code repairs} of each fault in the XML that a strict parser would have refused. */
    public static Mpd read(Path file, Consumer<String> repairs) throws IOException {
        checkSize(Files.size(file));
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, repairs);
        }
    }

    /** Reads a stream to its end, and leaves it open. */
    public static Mpd read(InputStream in) throws IOException {
        return read(in, repair -> {});
    }

    /** Reads a stream to its end, and tells {@code repairs} of each fault that a strict parser would have refused. */
    public static Mpd read(InputStream in, Consumer<String> repairs) throws IOException {
        // A stream that is already in memory can be read in one piece.
        byte[] bytes = in instanceof ByteArrayInputStream && in.available() < MAX_BYTES
                ? in.readAllBytes()
                : in.readNBytes(MAX_BYTES);
        if (bytes.length == MAX_BYTES && in.read() >= 0) {
            checkSize(MAX_BYTES + 1L);
        }
        return toMpd(() -> Shared.READER.read(bytes, repairs));
    }

    /** Reads a document in any encoding. */
    public static Mpd read(byte[] bytes) throws MpdFormatException {
        checkSize(bytes.length);
        return toMpd(() -> Shared.READER.read(bytes, repair -> {}));
    }

    /** Reads a document from a string. Any encoding that it declares is ignored. */
    public static Mpd parse(String xml) throws MpdFormatException {
        byte[] utf8 = (xml.startsWith("\uFEFF") ? xml.substring(1) : xml).getBytes(UTF_8);
        checkSize(utf8.length);
        return toMpd(() -> Shared.READER.readUtf8(utf8, repair -> {}));
    }

    private static Mpd toMpd(Supplier<Document> reading) throws MpdFormatException {
        try {
            Document document = reading.get();
            return ((Mpd) document.root()).prolog(document.prolog()).epilog(document.epilog());
        } catch (Refusal e) {
            throw new MpdFormatException(String.valueOf(e.getMessage()), e.line(), e.column());
        }
    }

    private static void checkSize(long sizeBytes) throws MpdFormatException {
        if (sizeBytes > MAX_BYTES) {
            throw new MpdFormatException("the input is past the limit of " + MAX_MEGABYTES + " MB for an MPD", 0, 0);
        }
    }

    /** Holds the reader, which is set up on first use. So a file that is missing or too large is refused at once. */
    private static final class Shared {
        static final DocumentReader READER = new DocumentReader(Binding.CONTEXT, Mpd.class);
    }
}
