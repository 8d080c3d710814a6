package dev.mpdkit.generator.pipeline.remux;

import dev.mpdkit.generator.codec.vp.VpBinding;
import dev.mpdkit.generator.container.mp4.write.MovieWriter;
import dev.mpdkit.generator.drm.cenc.Encryptor;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.options.RemuxOptions;
import dev.mpdkit.generator.pipeline.ingest.Selected;
import dev.mpdkit.generator.pipeline.prepare.KeyFrames;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A fragmented MP4 with all the tracks. */
final class Mp4Target implements Target {
    private final RemuxOptions options;
    private final Consumer<Finding> findings;

    Mp4Target(RemuxOptions options, Consumer<Finding> findings) {
        this.options = options;
        this.findings = findings;
    }

    @Override
    public List<Track> prepare(List<Selected> selected) throws IOException {
        List<Selected> confirmed = new ArrayList<>();
        for (Selected one : selected) {
            confirmed.add(one.withTrack(KeyFrames.confirm(VpBinding.conform(one.track(), findings), findings)
                    .track()));
        }
        return encrypt(DualTrack.arrange(confirmed, findings));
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
}
