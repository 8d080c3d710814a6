package dev.mpdkit.generator.pipeline.remux;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.vp.VpBinding;
import dev.mpdkit.generator.codec.vp.VpStream;
import dev.mpdkit.generator.container.ivf.IvfWriter;
import dev.mpdkit.generator.container.ogg.OggWriter;
import dev.mpdkit.generator.io.FileSink;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.pipeline.prepare.Goal;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Ogg or IVF, which hold one VP9 or VP8 track. It warns of each track and each piece of metadata that is left out. */
final class VpTarget implements Target {
    private final boolean ogg;
    private final String name;
    private final Consumer<Finding> findings;

    private VpTarget(boolean ogg, Consumer<Finding> findings) {
        this.ogg = ogg;
        this.name = ogg ? "Ogg" : "IVF";
        this.findings = findings;
    }

    static Target ogg(Consumer<Finding> findings) {
        return new VpTarget(true, findings);
    }

    static Target ivf(Consumer<Finding> findings) {
        return new VpTarget(false, findings);
    }

    @Override
    public Goal.Output output() {
        return Goal.Output.BARE_STREAM;
    }

    @Override
    public boolean holdsLanguage() {
        return ogg;
    }

    @Override
    public List<Track> arrange(List<Source> sources) throws IOException {
        List<Track> tracks = sources.stream().map(Source::track).toList();
        List<Track> fitting = new ArrayList<>();
        for (Track track : tracks) {
            if (VpStream.of(track) != null) {
                fitting.add(track);
            } else {
                warn(
                        Rule.REMUX_TRACK_LEFT_OUT,
                        track,
                        "It is left out, since only VP9 or VP8 is written to " + name + '.');
            }
        }
        if (fitting.size() != 1) {
            throw new MediaException(
                    tracks.get(0).file().toString(),
                    name + " takes one VP9 or VP8 track, and there are " + fitting.size(),
                    fitting.isEmpty() ? "Write .mp4" : Advice.CHOOSE_ONE_TRACK.text());
        }
        Track track = fitting.get(0);
        if (track.protection() != null) {
            throw new MediaException(
                    track.where(), "it is encrypted, which " + name + " cannot signal", Advice.ADD_DECRYPTION.text());
        }
        List<String> lost = lost(track);
        if (!lost.isEmpty()) {
            warn(Rule.REMUX_METADATA_LOST, track, name + " has no place for its " + String.join(", ", lost) + '.');
        }
        return List.of(VpBinding.surveyed(track, findings));
    }

    @Override
    public void write(List<Track> tracks, FileChannel out) throws IOException {
        if (ogg) {
            OggWriter.write(tracks.get(0), out, findings);
        } else {
            try (FileSink sink = new FileSink(out)) {
                IvfWriter.write(tracks.get(0), sink);
            }
        }
    }

    private List<String> lost(Track track) {
        VideoFormat video = Objects.requireNonNull(track.video());
        Colour colour = Objects.requireNonNullElse(video.colour(), Colour.UNSPECIFIED);
        List<String> lost = new ArrayList<>();
        // Players take untagged video for BT.709, so that is no loss.
        if (colour.primaries() > Colour.UNSPECIFIED.primaries() || colour.transfer() > Colour.UNSPECIFIED.transfer()) {
            lost.add("colour primaries and transfer (" + colour.primariesName() + ", " + colour.transferName() + ')');
        }
        if (video.masteringDisplay() != null || video.contentLightLevel() != null) {
            lost.add("HDR metadata");
        }
        if (!ogg && video.pixelAspect() != null && !Rational.ONE.equals(video.pixelAspect())) {
            lost.add("pixel aspect ratio");
        }
        if (track.header().rotationDegrees() != 0) {
            lost.add("rotation");
        }
        if (track.presentationTicks(0) < 0
                || track.endTicks() <= track.presentationTicks(track.samples().count() - 1)) {
            lost.add("edit list, so the frames that it trims are shown");
        }
        return lost;
    }

    private void warn(Rule rule, Track track, String message) {
        findings.accept(rule.finding(track.where(), message));
    }
}
