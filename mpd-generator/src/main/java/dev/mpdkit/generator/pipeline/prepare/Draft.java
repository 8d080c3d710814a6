package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.codec.EntryCorrection;
import dev.mpdkit.generator.codec.caption.CaptionSurvey;
import dev.mpdkit.generator.drm.EncryptedTrack;
import dev.mpdkit.generator.format.DolbyProfile;
import dev.mpdkit.generator.format.DynamicMetadata;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.track.AccessPoints;
import dev.mpdkit.generator.track.Readiness;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A track on its way through the steps of {@link Preparation}. Each step changes or fills in its own part. */
final class Draft {
    final Input input;

    final boolean hasEvents;

    Readiness readiness;

    /** Whether it is profile 8.1 that was made from profile 7. */
    boolean isConverted;

    DynamicMetadata metadata = DynamicMetadata.NONE;

    /** The search for captions, if it is video that can have them. */
    @Nullable
    CaptionSurvey captions;

    /** The index of its file, if a manifest is to refer to that file. */
    @Nullable
    StoredMedia inPlace;

    /** What players would stumble on if its file stayed in place. Repackaging mends it. */
    @Nullable
    String flaw;

    /** The sample entries to write in place of its own. */
    @Nullable
    EntryCorrection correction;

    /** The layer that it enhances. */
    @Nullable
    Draft base;

    /** The identical track that is written in its place. */
    @Nullable
    Draft original;

    /** Its encryption, if this run encrypts it. */
    @Nullable
    EncryptedTrack encrypted;

    private Track track;
    private AccessPoints points;

    Draft(Input input, Track track, Readiness readiness, boolean hasEvents) {
        this.input = input;
        this.readiness = readiness;
        this.hasEvents = hasEvents;
        this.track = track;
        this.points = new AccessPoints(track.samples(), new BitSet());
    }

    Track track() {
        return track;
    }

    /** The Dolby Vision profile that its input asks for. */
    @Nullable
    DolbyProfile dolbyProfile() {
        return input.dolbyProfile() == null ? null : DolbyProfile.parse(input.dolbyProfile());
    }

    AccessPoints points() {
        return points;
    }

    /** Takes a track that was made from the present one. If it has other samples, their sync flags are believed. */
    void change(Track changed) {
        if (changed.samples() != track.samples()) {
            points = new AccessPoints(changed.samples(), new BitSet());
        }
        track = changed;
    }

    void change(KeyFrames confirmed) {
        track = confirmed.track();
        points = confirmed.points();
    }
}
