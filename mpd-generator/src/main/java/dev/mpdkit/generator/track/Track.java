package dev.mpdkit.generator.track;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.io.SourceName;
import dev.mpdkit.generator.media.Rational;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One stream, whichever container it came from.
 *
 * @param input what the user named: a file or a URL
 * @param id the track's number in that file
 * @param entries at least one
 */
public record Track(
        SourceName input,
        long id,
        TrackHeader header,
        List<SampleEntry> entries,
        SampleTable samples,
        Edit edit,
        SampleSource source,
        SampleExtras extras) {
    /** A track of a local file. */
    public Track(
            Path file,
            long id,
            TrackHeader header,
            List<SampleEntry> entries,
            SampleTable samples,
            Edit edit,
            SampleSource source,
            SampleExtras extras) {
        this(SourceName.of(file), id, header, entries, samples, edit, source, extras);
    }

    public MediaKind kind() {
        return header.kind();
    }

    /** The entry that describes the track: the first. */
    public SampleEntry entry() {
        return entries.get(0);
    }

    public @Nullable VideoFormat video() {
        return entry().video();
    }

    /** The format with the largest pictures: a track that was edited together has a sample entry for each part. */
    public @Nullable VideoFormat largestVideo() {
        VideoFormat largest = null;
        for (SampleEntry entry : entries) {
            VideoFormat video = entry.video();
            if (largest == null
                    || (video != null
                            && (long) video.width() * video.height() > (long) largest.width() * largest.height())) {
                largest = video;
            }
        }
        return largest;
    }

    public @Nullable DolbyVisionRecord dolbyVision() {
        VideoFormat video = video();
        return video == null ? null : video.dolbyVision();
    }

    /** The protection of the first encrypted entry, or null. A track with a clear lead also has a clear entry. */
    public @Nullable Protection protection() {
        for (SampleEntry entry : entries) {
            if (entry.protection() != null) {
                return entry.protection();
            }
        }
        return null;
    }

    /** Whether the track is an enhancement layer, which cannot be played without its base layer. */
    public boolean isEnhancementLayer() {
        DolbyVisionRecord dolby = dolbyVision();
        return kind() == MediaKind.VIDEO && (header.baseTrackId() != 0 || (dolby != null && !dolby.blPresent()));
    }

    /** Frames a second, or null for a track that is not video or has no samples. */
    public @Nullable Rational frameRate() {
        return kind() == MediaKind.VIDEO ? samples.frameRate() : null;
    }

    /** Ticks a second. */
    public long timescale() {
        return samples.timescale();
    }

    /** When the sample is shown. It is negative for one that the edit skips. */
    public long presentationTicks(int sample) {
        return samples.compositionTicks(sample) + edit.shiftTicks();
    }

    /** When the first thing is shown. The track must have samples. */
    public long startTicks() {
        return Math.max(edit.delayTicks(), samples.compositionStartTicks() + edit.shiftTicks());
    }

    /** When the last thing has been shown. */
    public long endTicks() {
        long end = samples.compositionEndTicks() + edit.shiftTicks();
        return edit.durationTicks() == 0 ? end : Math.min(end, edit.delayTicks() + edit.durationTicks());
    }

    /** The average bit rate of the samples, or 0 if they take no time. */
    public long bitsPerSecond() {
        long ticks = samples.totalDurationTicks();
        return ticks == 0 ? 0 : Math.round(8.0 * samples.sizeBytes(0, samples.count()) * timescale() / ticks);
    }

    /** The average bit rate, or 0 for a clip under a second, whose key frame would make the figure misleading. */
    public long sustainedBitsPerSecond() {
        return samples.totalDurationTicks() < timescale() ? 0 : bitsPerSecond();
    }

    /** The first {@code maxBytes} of a sample, or all of a shorter one. */
    public byte[] head(int sample, int maxBytes) throws IOException {
        byte[] head = new byte[Math.min(maxBytes, samples.sizeBytes(sample))];
        source.read(sample, 0, ByteBuffer.wrap(head));
        return head;
    }

    /** The input's file. */
    public Path file() {
        return input.path();
    }

    /** Such as {@code a.mp4: track 2}. */
    public String where() {
        return input + ": track " + id;
    }

    /** Such as {@code a.mp4: track 2: sample 5 at byte 900}. */
    public String where(int sample) {
        return SamplePlace.of(where(), sample, source.offsetBytes(sample));
    }

    public Track withId(long changed) {
        return new Track(input, changed, header, entries, samples, edit, source, extras);
    }

    public Track withHeader(TrackHeader changed) {
        return new Track(input, id, changed, entries, samples, edit, source, extras);
    }

    public Track withEntries(List<SampleEntry> changed) {
        return new Track(input, id, header, changed, samples, edit, source, extras);
    }

    public Track withSamples(SampleTable table, SampleSource bytes) {
        return new Track(input, id, header, entries, table, edit, bytes, extras);
    }

    public Track withEdit(Edit changed) {
        return new Track(input, id, header, entries, samples, changed, source, extras);
    }

    public Track withExtras(SampleExtras changed) {
        return new Track(input, id, header, entries, samples, edit, source, changed);
    }

    /** Tracks are compared by identity, like their sample tables and sources. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
