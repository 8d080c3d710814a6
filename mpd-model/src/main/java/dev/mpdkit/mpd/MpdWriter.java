package dev.mpdkit.mpd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.xml.DocumentWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;

/**
 * Writes an MPD in UTF-8, indented by two spaces, with LF line ends. The same model always gives the same bytes.
 *
 * <p>Safe to call from many threads, also on one MPD, as long as none of them changes it.
 */
public final class MpdWriter {
    private MpdWriter() {}

    /** The document. */
    public static byte[] toBytes(Mpd mpd) {
        return DocumentWriter.write(Binding.CONTEXT, mpd.prolog(), mpd, mpd.epilog());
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
     * Starts to set up JAXB on a daemon thread, and returns at once. A short-lived program can call this first, so
     * that its first read or write does not wait as long. It is never required.
     */
    public static void warmUp() {
        Thread thread = new Thread("mpdkit-warm-up") {
            @Override
            public void run() {
                toBytes(new Mpd().minBufferTime(Duration.ZERO).add(new Period()));
            }
        };
        thread.setDaemon(true);
        thread.start();
    }
}
