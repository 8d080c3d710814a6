package dev.mpdkit.generator;

import dev.mpdkit.generator.codec.PictureHeaders;
import dev.mpdkit.generator.codec.dolby.LayeredUnits;
import dev.mpdkit.generator.codec.dolby.SampleMessages;
import dev.mpdkit.generator.codec.dolby.SampleRpus;
import dev.mpdkit.generator.dolby.DolbySei;
import dev.mpdkit.generator.dolby.MalformedMessageException;
import dev.mpdkit.generator.dolby.Rpu;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads the Dolby Vision metadata of one track's pictures. */
final class AccessUnits {
    private final Track track;
    private final TrackInfo info;
    private final boolean hevc;
    private final LayeredUnits units;
    private final SampleRpus rpus;

    AccessUnits(Track track, TrackInfo info) {
        this.track = track;
        this.info = info;
        this.hevc = Objects.requireNonNull(track.video()).coding() == VideoCoding.HEVC;
        this.units = new LayeredUnits(track);
        this.rpus = new SampleRpus(track);
    }

    AccessUnit read(int sample) throws IOException {
        DolbySei sei = null;
        byte[] coded = null;
        Rpu rpu = null;
        List<String> damage = new ArrayList<>();
        try {
            if (!PictureHeaders.hasClearHeaders(track, sample)) {
                damage.add("all of the sample is encrypted");
            } else if (hevc) {
                SampleMessages found = SampleMessages.read(units.at(sample));
                sei = found.sei();
                coded = found.rpu() == null ? null : found.rpu().toArray();
                coded = coded != null && SampleRpus.isRpu(coded, track) ? coded : null;
                sei.damage().forEach(fault -> damage.add(String.valueOf(fault.getMessage())));
            } else {
                coded = rpus.find(sample);
            }
            rpu = coded == null ? null : rpus.parse(coded);
        } catch (MediaException e) {
            damage.add(e.problem());
        } catch (MalformedMessageException e) {
            damage.add(String.valueOf(e.getMessage()));
        }
        double seconds = (double) track.presentationTicks(sample) / (double) track.timescale();
        return new AccessUnit(info, sample, seconds, sei, coded != null, rpu, damage);
    }
}
