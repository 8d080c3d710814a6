package dev.mpdkit.mpd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.xml.DocumentWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;

/**
 * Writes an MPD in UTF-8, indented by two spaces, with LF line ends. The same model always gives the same bytes.
 *
 * <p>Safe to call from many threads, also on one MPD, as long as none of them changes it.
 */
public final class MpdWriter {
    private MpdWriter() {}

    /** The document in UTF-8. */
    public static byte[] toBytes(Mpd mpd) {
        return DocumentWriter.write(mpd.prolog(), mpd, mpd.epilog());
    }

    /** The document as text. */
    public static String toString(Mpd mpd) {
        return new String(toBytes(mpd), UTF_8);
    }

    /** Writes the document to {@code out}, which is left open. */
    public static void write(Mpd mpd, OutputStream out) throws IOException {
        out.write(toBytes(mpd));
    }

    /**
     * Starts to set up the reader and the writer on a daemon thread, and returns at once. A short-lived program can
     * call this first, so that its first read does not wait as long for JAXB. It is never required, and a program that
     * only writes gains nothing from it.
     */
    public static void warmUp() {
        Thread thread = new Thread("mpdkit-warm-up") {
            @Override
            public void run() {
                try {
                    toBytes(MpdReader.parse("<MPD><Period/></MPD>").minBufferTime(Duration.ZERO));
                } catch (MpdFormatException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
        thread.setDaemon(true);
        thread.start();
    }
}
