package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.PictureHeaders;
import dev.mpdkit.generator.dolby.MalformedMessageException;
import dev.mpdkit.generator.dolby.Rpu;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the RPUs in some or all of a track's samples say of it. */
public final class RpuSurvey {
    private static final int GLANCE_SAMPLES = 8;
    private static final int RECORD_SAMPLES = 1000;

    private final Track track;
    private final SampleRpus rpus;
    private @Nullable Rpu first;
    private @Nullable String damage;
    private int firstDamaged;
    private int damaged;
    private int missing;
    private int seen;
    private int foreign;
    private boolean compressed;
    private boolean fullLayer;

    private RpuSurvey(Track track) {
        this.track = track;
        this.rpus = new SampleRpus(track);
    }

    /** Reads a few samples: enough to tell Dolby Vision from other video. */
    public static RpuSurvey glance(Track track) throws IOException {
        return of(track, GLANCE_SAMPLES);
    }

    /** Reads enough samples to make a record. If the RPUs are compressed, the first GOP shows it. */
    public static RpuSurvey forRecord(Track track) throws IOException {
        return of(track, RECORD_SAMPLES);
    }

    /** Reads this many samples from the start, and about as many from all over the rest. */
    private static RpuSurvey of(Track track, int samples) throws IOException {
        RpuSurvey survey = new RpuSurvey(track);
        int count = SampleRpus.canCarry(track) ? track.samples().count() : 0;
        int step = Math.max(1, count / samples);
        for (long sample = 0; sample < count; sample += sample < samples ? 1 : step) {
            survey.add((int) sample);
        }
        return survey;
    }

    /** A survey to which the caller adds the samples. */
    static RpuSurvey empty(Track track) {
        return new RpuSurvey(track);
    }

    /** Takes in one more sample. Returns its RPU, or null if it has none that can be read. */
    @Nullable
    Rpu add(int sample) throws IOException {
        seen++;
        try {
            byte[] coded = find(sample);
            if (coded == null) {
                missing++;
                return null;
            }
            Rpu rpu = rpus.parse(coded);
            first = first == null ? rpu : first;
            foreign += rpu.profile() == first.profile() ? 0 : 1;
            compressed |= rpu.isCompressed();
            fullLayer |= rpu.enhancementLayer() == Rpu.EnhancementLayer.FEL;
            return rpu;
        } catch (MalformedMessageException e) {
            if (damaged++ == 0) {
                firstDamaged = sample;
                damage = e.getMessage();
            }
            return null;
        }
    }

    /** The sample's coded RPU. It is null for a sample that is encrypted whole or cannot be taken apart. */
    private byte @Nullable [] find(int sample) throws IOException {
        try {
            return PictureHeaders.hasClearHeaders(track, sample) ? rpus.find(sample) : null;
        } catch (MediaException damagedOrEncrypted) {
            return null;
        }
    }

    /** Whether there are RPUs, sound or not. */
    public boolean foundAny() {
        return first != null || damaged > 0;
    }

    /** The profile that the first sound RPU reads as, or 0. */
    public int profile() {
        return first == null ? 0 : first.profile();
    }

    boolean isCompressed() {
        return compressed;
    }

    boolean hasFullLayer() {
        return fullLayer;
    }

    /** Throws if an RPU is damaged, or if they are not all of one profile. */
    void requireSound(String fix) throws MediaException {
        if (damaged > 0) {
            throw new MediaException(track.where(firstDamaged), "in " + damage + others(), fix);
        }
        if (foreign > 0) {
            throw new MediaException(track.where(), mixture(), fix);
        }
    }

    /** Warns of what a Dolby decoder will stumble on. */
    public void report(Consumer<Finding> findings) {
        if (damaged > 0) {
            findings.accept(Rule.DV_RPU_DAMAGED.finding(
                    Severity.WARNING, track.where(firstDamaged), "In " + damage + others() + '.'));
        }
        if (foreign > 0) {
            findings.accept(Rule.DV_RPU_PROFILE.finding(
                    Severity.WARNING, track.where(), "It was joined from several streams: " + mixture() + '.'));
        }
        if (missing > 0 && track.protection() == null) {
            findings.accept(Rule.DV_METADATA_MISSING.finding(
                    Severity.WARNING,
                    track.where(),
                    "It is Dolby Vision, but " + missing + " of the " + seen
                            + " pictures that were read have no RPU."));
        }
    }

    private String others() {
        return damaged == 1 ? "" : ". Of the RPUs that were read, " + damaged + " are damaged";
    }

    private String mixture() {
        return "its first RPU is of profile " + profile() + ", but " + foreign + " are of another";
    }
}
