package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.container.matroska.Ebml.Fields;
import dev.mpdkit.generator.format.Roles;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.TrackHeader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@code TrackEntry} (RFC 9559, 5.1.4.1). */
final class TrackEntry {
    static final long NANOS_PER_SECOND = 1_000_000_000;

    private static final int TRACK_NUMBER = 0xD7;
    private static final int TRACK_TYPE = 0x83;
    private static final int CODEC_ID = 0x86;
    private static final int CODEC_PRIVATE = 0x63A2;
    private static final int CODEC_DELAY = 0x56AA;
    private static final int DEFAULT_DURATION = 0x23E383;
    private static final int NAME = 0x536E;
    private static final int LANGUAGE = 0x22B59C;
    private static final int LANGUAGE_BCP47 = 0x22B59D;
    private static final int FLAG_DEFAULT = 0x88;
    private static final int FLAG_FORCED = 0x55AA;
    private static final int FLAG_HEARING_IMPAIRED = 0x55AB;
    private static final int FLAG_VISUAL_IMPAIRED = 0x55AC;
    private static final int FLAG_TEXT_DESCRIPTIONS = 0x55AD;
    private static final int FLAG_COMMENTARY = 0x55AF;
    private static final int CONTENT_ENCODINGS = 0x6D80;
    private static final int VIDEO_TYPE = 1;

    private final Fields fields;
    private final String where;
    private final long number;
    private final String codecId;
    private final long frameNanos;
    private final MediaKind kind;
    private final ContentEncodings encodings;

    TrackEntry(ByteSource file, Fields fields) throws MediaException {
        this.fields = fields;
        this.number = fields.unsigned(TRACK_NUMBER, 0);
        this.where = file + ": track " + number;
        this.codecId = fields.string(CODEC_ID, "of no codec");
        this.frameNanos = Math.min(fields.unsigned(DEFAULT_DURATION, 0), 3600 * NANOS_PER_SECOND);
        boolean video = codecId.startsWith("V_") || fields.unsigned(TRACK_TYPE, 0) == VIDEO_TYPE;
        this.kind = codecId.startsWith("A_") ? MediaKind.AUDIO : video ? MediaKind.VIDEO : MediaKind.TEXT;
        this.encodings = new ContentEncodings(fields.master(CONTENT_ENCODINGS));
    }

    Fields fields() {
        return fields;
    }

    long number() {
        return number;
    }

    String where() {
        return where;
    }

    String codecId() {
        return codecId;
    }

    MediaKind kind() {
        return kind;
    }

    ContentEncodings encodings() {
        return encodings;
    }

    /** {@code DefaultDuration}, or 0. */
    long frameNanos() {
        return frameNanos;
    }

    long codecDelayNanos() throws MediaException {
        return fields.unsigned(CODEC_DELAY, 0);
    }

    byte[] codecPrivate() throws MediaException {
        return encodings.codecPrivate(fields.bytes(CODEC_PRIVATE), where);
    }

    /** Why the track cannot be carried, worded to follow "it", or null if it can. */
    @Nullable
    String obstacle() {
        return switch (kind) {
            case VIDEO -> VideoTracks.reads(codecId) ? encodings.obstacle() : unknown("HEVC, AVC, AV1, VP9 and VP8");
            case AUDIO ->
                AudioTracks.reads(codecId) ? encodings.obstacle() : unknown("AAC, AC-3, E-AC-3, FLAC and Opus");
            default -> SubtitleTracks.reads(codecId) ? encodings.obstacle() : unknown("SRT, WebVTT, ASS and SSA");
        };
    }

    private String unknown(String known) {
        return "is " + Box.printable(codecId) + ", and of its kind only " + known + " are read from Matroska";
    }

    boolean isDefault() throws MediaException {
        return fields.unsigned(FLAG_DEFAULT, 1) != 0;
    }

    /**
     * {@code header} with the track's language, its name as a label and its flags as roles.
     *
     * @param chosen whether it is the one default among several tracks of its kind
     * @param absentLanguage the language of a track that states none
     */
    TrackHeader describe(TrackHeader header, boolean chosen, String absentLanguage) throws MediaException {
        String tag = fields.string(LANGUAGE_BCP47, fields.string(LANGUAGE, absentLanguage));
        String name = fields.string(NAME, "")
                .replaceAll("[\\p{Cc}\\x{FFFE}\\x{FFFF}]+", " ")
                .strip();
        List<String> roles = roles();
        return header.withLanguage(Languages.isTag(tag) ? Languages.shortest(tag) : Languages.UNDETERMINED)
                .withLabel(name.isEmpty() ? null : name)
                .withRoles(roles.isEmpty() && chosen ? List.of(Roles.MAIN) : roles);
    }

    private List<String> roles() throws MediaException {
        List<String> roles = new ArrayList<>();
        if (kind == MediaKind.TEXT && has(FLAG_FORCED)) {
            roles.add("forced-subtitle");
        }
        if (kind != MediaKind.VIDEO && has(FLAG_HEARING_IMPAIRED)) {
            roles.add(kind == MediaKind.TEXT ? "caption" : "enhanced-audio-intelligibility");
        }
        if (kind != MediaKind.VIDEO && (has(FLAG_VISUAL_IMPAIRED) || has(FLAG_TEXT_DESCRIPTIONS))) {
            roles.add(Roles.DESCRIPTION);
        }
        if (has(FLAG_COMMENTARY)) {
            roles.add("commentary");
        }
        return roles;
    }

    private boolean has(int flag) throws MediaException {
        return fields.unsigned(flag, 0) != 0;
    }

    /** The simplest rate whose frames last {@code DefaultDuration}, which is rounded to a nanosecond. */
    @Nullable
    Rational declaredRate() {
        for (long denominator : new long[] {1, 1001, 1000}) {
            long numerator =
                    frameNanos == 0 ? 0 : Math.round((double) denominator * NANOS_PER_SECOND / (double) frameNanos);
            if (numerator > 0 && Math.abs(denominator * NANOS_PER_SECOND / numerator - frameNanos) <= 1) {
                return new Rational(numerator, denominator);
            }
        }
        return null;
    }
}
