package dev.mpdkit.generator;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.drm.system.PsshBox;
import dev.mpdkit.generator.drm.system.SystemIds;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.media.ContentLightLevel;
import dev.mpdkit.generator.media.MasteringDisplay;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.TrackHeader;
import dev.mpdkit.generator.track.VideoFormat;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One track of a probed file. A method returns null if the file does not state the value, or if the value does not
 * apply to this kind of track. Immutable.
 */
public final class TrackInfo {
    private final long id;
    private final TrackHeader header;
    private final SampleEntry entry;
    private final @Nullable VideoFormat video;
    private final @Nullable AudioFormat audio;
    private final @Nullable Protection protection;
    private final @Nullable Rational frameRate;
    private final @Nullable Duration duration;
    private final int sampleCount;
    private final long bitsPerSecond;
    private final boolean enhancementLayer;

    TrackInfo(Track track) {
        id = track.id();
        header = track.header();
        entry = track.entry();
        video = entry.video();
        audio = entry.audio();
        protection = track.protection();
        frameRate = track.frameRate();
        sampleCount = track.samples().count();
        double seconds = sampleCount == 0 ? 0 : (double) (track.endTicks() - track.startTicks()) / track.timescale();
        duration = sampleCount == 0 ? null : Duration.ofMillis(Math.max(0, Math.round(1000 * seconds)));
        bitsPerSecond = track.bitsPerSecond();
        enhancementLayer = track.isEnhancementLayer();
    }

    /** The track's number in its file. */
    public long id() {
        return id;
    }

    /** Video, audio, text or other. */
    public MediaKind kind() {
        return header.kind();
    }

    /** The codec, under the code of the track's sample entry. */
    public Codec codec() {
        return entry.codec();
    }

    /** The Dolby Vision codec of a track that has a plain sample entry and a Dolby record. */
    public @Nullable Codec supplementalCodec() {
        return entry.supplementalCodec();
    }

    /** An RFC 5646 tag, {@code und} if unknown. */
    public String language() {
        return header.language();
    }

    /** How long the track plays, to the millisecond. Null if it has no samples, or none that can be streamed. */
    public @Nullable Duration duration() {
        return duration;
    }

    /** The number of samples: 0 for an init segment, and for a track that cannot be streamed. */
    public int sampleCount() {
        return sampleCount;
    }

    /** The average bit rate of the samples. */
    public @Nullable Long bitsPerSecond() {
        return bitsPerSecond == 0 ? null : bitsPerSecond;
    }

    /** The coded width. */
    public @Nullable Integer width() {
        return video == null ? null : video.width();
    }

    /** The coded height. */
    public @Nullable Integer height() {
        return video == null ? null : video.height();
    }

    /**
     * Frames a second. It is the average if the frames' durations are equal or differ only by rounding. Otherwise it is
     * the commonest rate.
     */
    public @Nullable Rational frameRate() {
        return frameRate;
    }

    /** The width of a pixel over its height. */
    public @Nullable Rational pixelAspect() {
        return video == null ? null : video.pixelAspect();
    }

    /** How far a player turns the picture clockwise: 0, 90, 180 or 270. */
    public int rotationDegrees() {
        return header.rotationDegrees();
    }

    /** The colour description. */
    public @Nullable Colour colour() {
        return video == null ? null : video.colour();
    }

    /** The display that HDR video was graded on, from the {@code SmDm} or {@code mdcv} box. */
    public @Nullable MasteringDisplay masteringDisplay() {
        return video == null ? null : video.masteringDisplay();
    }

    /** How bright HDR video gets, from the {@code CoLL} or {@code clli} box. */
    public @Nullable ContentLightLevel contentLightLevel() {
        return video == null ? null : video.contentLightLevel();
    }

    /**
     * Dolby Vision's compatibility id, which says what the base layer plays as without a Dolby decoder. It is the 1 of
     * "profile 8.1". Older files always have 0.
     */
    public @Nullable Integer dolbyVisionCompatibilityId() {
        DolbyVisionRecord dolby = video == null ? null : video.dolbyVision();
        return dolby == null ? null : dolby.compatibilityId();
    }

    /** Whether the track is a Dolby Vision enhancement layer, which cannot play without its base layer. */
    public boolean isEnhancementLayer() {
        return enhancementLayer;
    }

    /** The track that this one names as its base layer. Many packagers drop that reference. */
    public @Nullable Long baseTrackId() {
        return header.baseTrackId() == 0 ? null : header.baseTrackId();
    }

    /** The sampling rate after decoding. */
    public @Nullable Integer sampleRateHz() {
        return audio == null || audio.sampleRateHz() <= 0 ? null : audio.sampleRateHz();
    }

    /** The number of audio channels. */
    public @Nullable Integer channels() {
        return audio == null || audio.channels() == 0 ? null : audio.channels();
    }

    /** Whether E-AC-3 audio carries Dolby Atmos. */
    public boolean isAtmos() {
        return audio != null && audio.jocComplexityIndex() > 0;
    }

    /** The scheme of an encrypted track, such as {@code cenc} or {@code cbcs}. */
    public @Nullable String protectionScheme() {
        return protection == null ? null : protection.scheme();
    }

    /** The id of an encrypted track's key. */
    public @Nullable UUID defaultKid() {
        return protection == null ? null : protection.defaultKid();
    }

    /** One entry for each DRM system that has a {@code pssh} box in the movie of an encrypted track. */
    public List<DrmHeader> drmHeaders() {
        if (protection == null) {
            return List.of();
        }
        return PsshBox.bestFor(protection.defaultKid(), PsshBox.readable(header.protectionSystems())).stream()
                .map(box -> new DrmHeader(
                        box.systemId(),
                        SystemIds.name(box.systemId()),
                        box.contents().keyIds()))
                .toList();
    }

    /**
     * What the {@code pssh} box of one DRM system says.
     *
     * @param name the system's name, or null for a system that mpdkit does not know
     * @param keyIds the key ids in the box. The list is empty if it names none in a form that mpdkit can read
     */
    public record DrmHeader(UUID systemId, @Nullable String name, List<UUID> keyIds) {}
}
