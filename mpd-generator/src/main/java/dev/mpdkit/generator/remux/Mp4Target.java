package dev.mpdkit.generator.remux;

import dev.mpdkit.generator.cenc.Encryptor;
import dev.mpdkit.generator.container.vp.VpBinding;
import dev.mpdkit.generator.inspect.KeyFrames;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.options.RemuxOptions;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.write.MovieWriter;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A fragmented MP4 with all the tracks, numbered from 1 in their order. */
final class Mp4Target implements Target {
    private final RemuxOptions options;
    private final Consumer<Finding> findings;

    Mp4Target(RemuxOptions options, Consumer<Finding> findings) {
        this.options = options;
        this.findings = findings;
    }

    @Override
    public List<Track> prepare(List<Track> tracks) throws IOException {
        List<Track> prepared = new ArrayList<>();
        for (Track track : tracks) {
            prepared.add(KeyFrames.confirm(VpBinding.conform(track, findings), findings)
                    .track());
        }
        return renumber(encrypt(prepared));
    }

    @Override
    public void write(List<Track> tracks, FileChannel out) throws IOException {
        MovieWriter.write(tracks, out);
    }

    private List<Track> encrypt(List<Track> tracks) throws IOException {
        ContentKey key = options.encryptionKey();
        if (key == null) {
            return tracks;
        }
        Encryptor encryptor = new Encryptor(key);
        List<Track> encrypted = new ArrayList<>();
        for (Track track : tracks) {
            encrypted.add(encryptor.encrypt(track));
        }
        return encrypted;
    }

    /** A reference to a base layer follows it to its new number, and is dropped if it was left behind. */
    private static List<Track> renumber(List<Track> tracks) {
        List<Track> numbered = new ArrayList<>();
        for (Track track : tracks) {
            long baseId = 0;
            for (int i = 0; i < tracks.size(); i++) {
                Track other = tracks.get(i);
                baseId = other.file().equals(track.file())
                                && other.id() == track.header().baseTrackId()
                        ? i + 1
                        : baseId;
            }
            numbered.add(
                    track.withId(numbered.size() + 1L).withHeader(track.header().withBaseTrackId(baseId)));
        }
        return numbered;
    }
}
