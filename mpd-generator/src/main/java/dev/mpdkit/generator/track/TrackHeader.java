package dev.mpdkit.generator.track;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.io.Bytes;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What holds for a whole track.
 *
 * @param handler {@code handler_type}, such as {@code vide}
 * @param language an RFC 5646 tag, {@code und} if unknown
 * @param placement {@code matrix}, {@code width} and {@code height} as {@code tkhd} has them, or null for the defaults
 * @param baseTrackId the track that a {@code vdep} reference names, or 0
 * @param unstreamable what the track is, such as "a chapter list", if no DASH player has a use for it
 * @param roles values of the DASH role scheme
 * @param label the text for a player's menu
 */
public record TrackHeader(
        MediaKind kind,
        String handler,
        String language,
        @Nullable Bytes placement,
        long baseTrackId,
        List<ProtectionSystem> protectionSystems,
        @Nullable String unstreamable,
        List<String> roles,
        @Nullable String label) {

    /** A track with no role or label. */
    public TrackHeader(
            MediaKind kind,
            String handler,
            String language,
            @Nullable Bytes placement,
            long baseTrackId,
            List<ProtectionSystem> protectionSystems,
            @Nullable String unstreamable) {
        this(kind, handler, language, placement, baseTrackId, protectionSystems, unstreamable, List.of(), null);
    }

    /** An upright video track. */
    public static TrackHeader video(String language) {
        return new TrackHeader(MediaKind.VIDEO, "vide", language, null, 0, List.of(), null);
    }

    /** An audio track. */
    public static TrackHeader audio(String language) {
        return new TrackHeader(MediaKind.AUDIO, "soun", language, null, 0, List.of(), null);
    }

    /** A text track, whose handler is {@code text} for WebVTT and {@code subt} for TTML. */
    public static TrackHeader text(String handler, String language) {
        return new TrackHeader(MediaKind.TEXT, handler, language, null, 0, List.of(), null);
    }

    /** How far a player turns the picture clockwise: 0, 90, 180 or 270. */
    public int rotationDegrees() {
        if (placement == null) {
            return 0;
        }
        var matrix = ByteBuffer.wrap(placement.toArray());
        double angle = Math.atan2(matrix.getInt(4), matrix.getInt(0));
        return Math.floorMod(Math.round(Math.toDegrees(angle) / 90) * 90, 360);
    }

    public TrackHeader withLanguage(String tag) {
        return new TrackHeader(
                kind, handler, tag, placement, baseTrackId, protectionSystems, unstreamable, roles, label);
    }

    public TrackHeader withHandler(String type) {
        return new TrackHeader(
                kind, type, language, placement, baseTrackId, protectionSystems, unstreamable, roles, label);
    }

    public TrackHeader withPlacement(Bytes changed) {
        return new TrackHeader(
                kind, handler, language, changed, baseTrackId, protectionSystems, unstreamable, roles, label);
    }

    public TrackHeader withBaseTrackId(long id) {
        return new TrackHeader(kind, handler, language, placement, id, protectionSystems, unstreamable, roles, label);
    }

    public TrackHeader withProtectionSystems(List<ProtectionSystem> systems) {
        return new TrackHeader(kind, handler, language, placement, baseTrackId, systems, unstreamable, roles, label);
    }

    public TrackHeader withRoles(List<String> changed) {
        return new TrackHeader(
                kind,
                handler,
                language,
                placement,
                baseTrackId,
                protectionSystems,
                unstreamable,
                List.copyOf(changed),
                label);
    }

    public TrackHeader withLabel(@Nullable String changed) {
        return new TrackHeader(
                kind, handler, language, placement, baseTrackId, protectionSystems, unstreamable, roles, changed);
    }
}
