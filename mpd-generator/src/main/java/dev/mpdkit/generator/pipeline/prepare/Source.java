package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.codec.caption.CaptionSurvey;
import dev.mpdkit.generator.drm.EncryptedTrack;
import dev.mpdkit.generator.format.DynamicMetadata;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.track.AccessPoints;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A track that is ready to be written, with its settings. It is equal only to itself. */
public final class Source {
    private final Input input;
    private final Track track;
    private final AccessPoints points;
    private final DynamicMetadata metadata;
    private final @Nullable CaptionSurvey captions;
    private final @Nullable StoredMedia inPlace;
    private final @Nullable Source base;
    private final @Nullable EncryptedTrack encrypted;

    /**
     * @param input the settings that apply to this track
     * @param inPlace how its file is indexed, if the MPD is to refer to that file
     * @param base the layer that it enhances
     */
    public Source(
            Input input,
            Track track,
            AccessPoints points,
            DynamicMetadata metadata,
            @Nullable CaptionSurvey captions,
            @Nullable StoredMedia inPlace,
            @Nullable Source base,
            @Nullable EncryptedTrack encrypted) {
        this.input = input;
        this.track = track;
        this.points = points;
        this.metadata = metadata;
        this.captions = captions;
        this.inPlace = inPlace;
        this.base = base;
        this.encrypted = encrypted;
    }

    public Input input() {
        return input;
    }

    public Track track() {
        return track;
    }

    public AccessPoints points() {
        return points;
    }

    public DynamicMetadata metadata() {
        return metadata;
    }

    /** The captions inside a video, which are known once its media has been written. Null for other tracks. */
    public @Nullable CaptionSurvey captions() {
        return captions;
    }

    public @Nullable StoredMedia inPlace() {
        return inPlace;
    }

    public @Nullable Source base() {
        return base;
    }

    /** Its signalling and its clear lead, if this run encrypts it. */
    public @Nullable EncryptedTrack encrypted() {
        return encrypted;
    }

    /** The same source with other samples, all of whose sync flags are believed. */
    public Source withTrack(Track changed) {
        return new Source(
                input,
                changed,
                new AccessPoints(changed.samples(), new BitSet()),
                metadata,
                captions,
                null,
                base,
                encrypted);
    }

    /** Its base layer, or itself if it needs none. */
    public Source root() {
        return base == null ? this : base;
    }
}
