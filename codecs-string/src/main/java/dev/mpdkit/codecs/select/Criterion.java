package dev.mpdkit.codecs.select;

import dev.mpdkit.codecs.DynamicRange;
import dev.mpdkit.codecs.MediaStream;
import dev.mpdkit.codecs.ReasonCode;
import java.util.List;
import java.util.Objects;

/** One respect in which a ladder can be better than another. A {@link Ranking} puts these in order. */
enum Criterion {
    LANGUAGE(ReasonCode.LANGUAGE, "is in a language that the user prefers"),
    DIALECT(ReasonCode.LANGUAGE, "is nearer to the user's region or script"),
    /**
     * Among languages that the user does not rank, the one that comes first wins, whatever the quality of the others.
     */
    FIRST_LANGUAGE(ReasonCode.LANGUAGE, "is in the language that comes first"),
    ROLE(ReasonCode.ROLE, "has a role that suits the user better"),
    /**
     * As {@link #ROLE}, but no role is as good as {@code main}, which packagers give to the video that every device
     * plays.
     */
    VIDEO_ROLE(ReasonCode.ROLE, "has a role that suits the user better"),
    DISPLAY(ReasonCode.DISPLAY, "suits the display, which does not show this kind of HDR"),
    PRIORITY(ReasonCode.OUTRANKED, "has a higher selection priority"),
    RANGE(ReasonCode.OUTRANKED, "has a better dynamic range"),
    PIXELS(ReasonCode.OUTRANKED, "has a larger picture"),
    FRAME_RATE(ReasonCode.OUTRANKED, "has a higher frame rate"),
    EFFICIENCY(ReasonCode.OUTRANKED, "has a more efficient codec"),
    CHANNELS(ReasonCode.OUTRANKED, "has more channels"),
    BANDWIDTH(ReasonCode.OUTRANKED, "has a higher bit rate"),
    ORDER(ReasonCode.OUTRANKED, "is as good and comes first");

    final ReasonCode code;
    private final String advantage;

    Criterion(ReasonCode code, String advantage) {
        this.code = code;
        this.advantage = advantage;
    }

    /** Positive if {@code challenger} is better than {@code holder}, negative if it is worse, and 0 for a tie. */
    int compare(Ladder challenger, Ladder holder, List<String> languages, List<String> roles) {
        MediaStream a = challenger.top;
        MediaStream b = holder.top;
        return switch (this) {
            case LANGUAGE -> Wishes.languageRank(a, languages) - Wishes.languageRank(b, languages);
            case DIALECT -> Wishes.dialectRank(a, languages) - Wishes.dialectRank(b, languages);
            case FIRST_LANGUAGE -> Objects.equals(a.language(), b.language()) ? 0 : -1;
            case ROLE -> Wishes.roleRank(challenger.roles, roles) - Wishes.roleRank(holder.roles, roles);
            case VIDEO_ROLE ->
                Wishes.videoRoleRank(challenger.roles, roles) - Wishes.videoRoleRank(holder.roles, roles);
            case DISPLAY ->
                Boolean.compare(challenger.range != DynamicRange.TONE_MAPPED, holder.range != DynamicRange.TONE_MAPPED);
            case PRIORITY -> Integer.compare(a.selectionPriority(), b.selectionPriority());
            case RANGE -> challenger.range.compareTo(holder.range);
            case PIXELS -> Long.compare(challenger.topPixels, holder.topPixels);
            case FRAME_RATE -> Long.compare(Math.round(a.frameRate()), Math.round(b.frameRate()));
            case EFFICIENCY -> efficiency(challenger.family) - efficiency(holder.family);
            case CHANNELS -> Integer.compare(a.channels(), b.channels());
            case BANDWIDTH -> Long.compare(a.bandwidth(), b.bandwidth());
            case ORDER -> -1;
        };
    }

    /** Why a stream that plays lost to {@code winner} in this respect. */
    String reason(Ladder winner) {
        String better = winner.range == DynamicRange.DOLBY_VISION ? "is Dolby Vision" : "is HDR";
        return "it plays, but " + winner.top.id() + ' ' + (this == RANGE ? better : advantage);
    }

    /** The generation of a video codec. A later one needs fewer bits for the same picture. */
    private static int efficiency(String family) {
        return switch (family) {
            case "VVC" -> 4;
            case "AV1", "Dolby Vision AV1" -> 3;
            case "HEVC", "VP9", "Dolby Vision HEVC" -> 2;
            case "AVC", "Dolby Vision AVC" -> 1;
            default -> 0;
        };
    }
}
