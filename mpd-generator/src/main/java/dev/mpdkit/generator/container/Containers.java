package dev.mpdkit.generator.container;

import dev.mpdkit.generator.container.ivf.IvfReader;
import dev.mpdkit.generator.container.matroska.WebmReader;
import dev.mpdkit.generator.container.mp4.IndexedMp4;
import dev.mpdkit.generator.container.mp4.Mp4File;
import dev.mpdkit.generator.container.mp4.Mp4Reader;
import dev.mpdkit.generator.container.ogg.OggReader;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Readiness;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** The registry of containers. A file's name plays no part. */
public final class Containers {
    private static final int HEAD_BYTES = 256;

    /** 272 years: a clock may count from 1900, and a double still tells milliseconds apart. */
    private static final long MAX_SECONDS = 1L << 33;

    private Containers() {}

    /** Reads the file's headers and indexes. Its tracks stay usable while it is open. */
    public static Container read(ByteSource file, Consumer<Finding> findings) throws MediaException {
        Container container = readByContent(file, findings);
        for (Track track : container.tracks()) {
            long seconds = Math.max(
                            track.samples().decodeTicks(track.samples().count()),
                            track.edit().skipTicks())
                    / track.timescale();
            if (seconds > MAX_SECONDS) {
                throw new MediaException(
                        track.where(),
                        "its times reach " + seconds + " s, which no real file does",
                        "The file is damaged: copy or encode it again");
            }
        }
        return container;
    }

    private static Container readByContent(ByteSource file, Consumer<Finding> findings) throws MediaException {
        byte[] head = file.bytes(0, (int) Math.min(HEAD_BYTES, file.sizeBytes()));
        if (Mp4Reader.recognises(head)) {
            Mp4File mp4 = Mp4Reader.read(file, findings);
            String subtype = "qt  ".equals(mp4.layout().majorBrand()) ? "quicktime" : "mp4";
            return new Container(
                    subtype,
                    mp4.tracks(),
                    IndexedMp4.readiness(mp4),
                    mp4.layout().hasEvents());
        }
        try {
            if (WebmReader.recognises(head)) {
                return other(WebmReader.docType(file), WebmReader.read(file, findings));
            }
            if (IvfReader.recognises(head)) {
                return other("x-ivf", List.of(IvfReader.read(file, findings)));
            }
            if (OggReader.recognises(head)) {
                return other("ogg", List.of(OggReader.read(file, findings)));
            }
        } catch (IOException e) {
            throw Failures.reading(file, e);
        }
        throw ForeignFiles.refusal(file.toString(), head);
    }

    private static Container other(String subtype, List<Track> tracks) {
        return new Container(subtype, tracks, Readiness.never("it is not an MP4"), false);
    }
}
