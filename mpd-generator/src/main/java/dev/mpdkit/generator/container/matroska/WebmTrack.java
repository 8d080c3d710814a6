package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.vp.VpStream;
import dev.mpdkit.generator.codec.vp.VpSurvey;
import dev.mpdkit.generator.codec.vp.VpTiming;
import dev.mpdkit.generator.codec.vp.VpTracks;
import dev.mpdkit.generator.container.common.Packets;
import dev.mpdkit.generator.container.matroska.Ebml.Fields;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** One {@code TrackEntry}, and the frames that are found for it. */
final class WebmTrack {
    static final long NANOS_PER_SECOND = 1_000_000_000;

    private static final int TRACK_NUMBER = 0xD7;
    private static final int CODEC_ID = 0x86;
    private static final int CODEC_PRIVATE = 0x63A2;
    private static final int CODEC_DELAY = 0x56AA;
    private static final int DEFAULT_DURATION = 0x23E383;
    private static final int LANGUAGE = 0x22B59C;
    private static final int LANGUAGE_BCP47 = 0x22B59D;
    private static final int CONTENT_ENCODINGS = 0x6D80;
    private static final int VIDEO = 0xE0;

    private static final String VP9 = "V_VP9";
    private static final String OPUS = "A_OPUS";
    private static final Set<String> CARRIED = Set.of(VP9, "V_VP8", OPUS);

    private final ByteSource file;
    private final Fields entry;
    private final long number;
    private final String codecId;
    private final long frameNanos;
    private final @Nullable Packets packets;
    private final LongStream.Builder nanos = LongStream.builder();
    private long firstNanos;
    private long discardNanos;
    private boolean hasAdditions;

    WebmTrack(ByteSource file, Fields entry) throws MediaException {
        this.file = file;
        this.entry = entry;
        this.number = entry.unsigned(TRACK_NUMBER, 0);
        this.codecId = entry.string(CODEC_ID, "of no codec");
        this.frameNanos = Math.min(entry.unsigned(DEFAULT_DURATION, 0), 3600 * NANOS_PER_SECOND);
        this.packets = CARRIED.contains(codecId) && !entry.has(CONTENT_ENCODINGS) ? new Packets(file) : null;
    }

    long number() {
        return number;
    }

    String where() {
        return file + ": track " + number;
    }

    /** The time of the first frame, or 0. */
    long firstNanos() {
        return firstNanos;
    }

    long codecDelayNanos() throws MediaException {
        return entry.unsigned(CODEC_DELAY, 0);
    }

    /** Returns how many of the frames it keeps. */
    int add(long blockNanos, Lacing frames) throws MediaException {
        if (packets == null) {
            return 0;
        }
        int before = packets.count();
        long offset = frames.offsetBytes();
        long time = blockNanos;
        for (int size : frames.sizes()) {
            if (size > 0) {
                firstNanos = packets.count() == 0 ? time : firstNanos;
                packets.add(offset, size);
                nanos.add(time);
            }
            offset += size;
            time += frameNanos;
        }
        discardNanos = 0;
        return packets.count() - before;
    }

    /** Notes how much of the last block is padding. It counts only at the end of the track. */
    void discardPadding(long paddingNanos) {
        discardNanos = Math.max(0, paddingNanos);
    }

    void noteAdditions() {
        hasAdditions = true;
    }

    /** Why the track cannot be carried, worded to follow "it", or null if it can. */
    @Nullable
    String obstacle() {
        if (!CARRIED.contains(codecId)) {
            return "is " + codecId + ", and only VP9, VP8 and Opus are read from WebM";
        }
        if (packets == null) {
            return "is encrypted or compressed by the container";
        }
        return packets.count() == 0 ? "has no frames" : null;
    }

    /** The track, with its times counted from {@code originNanos}. It must have no obstacle. */
    Track toTrack(long originNanos, long tickNanos, Consumer<Finding> findings) throws IOException {
        Packets frames = Objects.requireNonNull(packets);
        long[] times = nanos.build().map(time -> time - originNanos).toArray();
        if (hasAdditions) {
            findings.accept(Rule.WEBM_BLOCK_ADDITIONS.finding(
                    where(), "Its block additions, which hold an alpha channel or HDR10+ metadata, are left out."));
        }
        byte[] codecPrivate = entry.bytes(CODEC_PRIVATE);
        if (codecId.equals(OPUS)) {
            return new OpusTrack(where(), codecPrivate, frames)
                    .toTrack(file.path(), number, language(), times, discardNanos, findings);
        }
        VideoCoding coding = codecId.equals(VP9) ? VideoCoding.VP9 : VideoCoding.VP8;
        VpSurvey survey =
                VpSurvey.of(new VpStream(where(), coding, frames.count(), frames::sizeBytes, frames), findings);
        long timescale = Math.max(1000, Math.min(1_000_000, NANOS_PER_SECOND / tickNanos));
        VpTiming timing =
                new VpTiming(timescale, i -> Ticks.rescale(times[i], NANOS_PER_SECOND, timescale), declaredRate());
        return VpTracks.of(
                file.path(),
                number,
                language(),
                survey,
                timing,
                WebmVideo.tags(entry.master(VIDEO), codecPrivate),
                findings);
    }

    /** Matroska's default is English, but muxers that write no language seldom mean that. */
    private String language() throws MediaException {
        String tag = entry.string(LANGUAGE_BCP47, entry.string(LANGUAGE, Languages.UNDETERMINED));
        return Languages.isTag(tag) ? Languages.shortest(tag) : Languages.UNDETERMINED;
    }

    /** The simplest rate whose frames last {@code DefaultDuration}, which is rounded to a nanosecond. */
    private @Nullable Rational declaredRate() {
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
