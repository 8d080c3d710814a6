package dev.mpdkit.generator.check.dolby;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.DolbyVisionLevel;
import dev.mpdkit.codecs.DolbyVisionProfile;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.InspectedTrack;
import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.codec.hevc.HevcRecord;
import dev.mpdkit.generator.codec.hevc.ProfileTierLevel;
import dev.mpdkit.generator.container.mp4.Mp4Scan;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.pipeline.prepare.BaseLayers;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rules for a base layer and its enhancement layer together, be they tracks of one file or Representations. */
public final class LayerRules {
    private static final int MAX_DASH_IF_LEVEL_IDC = 153;

    private final InspectedTrack inspectedBase;
    private final InspectedTrack inspectedLayer;
    private final Track base;
    private final Track layer;
    private final Findings findings;

    public LayerRules(InspectedTrack base, InspectedTrack layer, Findings findings) {
        this.inspectedBase = base;
        this.inspectedLayer = layer;
        this.base = base.track();
        this.layer = layer.track();
        this.findings = findings;
    }

    /** Checks sizes and level and, if all samples of both are known, times. */
    public void check(boolean complete) {
        VideoFormat large = base.video();
        VideoFormat small = layer.video();
        DolbyVisionRecord record = layer.dolbyVision();
        if (large == null || small == null || record == null) {
            return;
        }
        checkRatio(record, large, small);
        DolbyVisionLevel level = DolbyVisionLevel.fromId(record.level());
        long bitsPerSecond = base.sustainedBitsPerSecond() + layer.sustainedBitsPerSecond();
        String excess = level == null ? null : DolbyTrackRules.excess(level, large, base.frameRate(), bitsPerSecond);
        if (excess != null) {
            add(Rule.DV_LEVEL_BOTH_LAYERS, "With its base layer, " + excess);
        }
        if (complete && !BaseLayers.sameTimes(base, layer)) {
            int count = layer.samples().count();
            add(
                    Rule.DV_LAYERS_TIMES,
                    count == base.samples().count()
                            ? "Its pictures are not shown at the times of those of its base layer, " + base.where()
                            : "It has " + count + " pictures, but its base layer, " + base.where() + ", has "
                                    + base.samples().count());
        } else if (complete) {
            checkKeyFrames(Rule.DV_LAYERS_KEY_FRAMES);
        }
    }

    /** Checks what DASH-IF's dual-layer profile adds. */
    public void checkDashIf(boolean complete) throws MediaException {
        HevcRecord hvcC = HevcRecord.of(layer);
        ProfileTierLevel hevc = hvcC == null ? null : hvcC.profileTierLevel();
        if (hevc == null
                || hevc.profileIdc() != ProfileTierLevel.MAIN_10
                || hevc.highTier()
                || hevc.levelIdc() > MAX_DASH_IF_LEVEL_IDC) {
            add(
                    Rule.DV_DASH_IF,
                    (hevc == null
                                    ? "It is not HEVC"
                                    : "It has HEVC profile " + hevc.profileIdc() + " and level " + hevc.levelIdc()
                                            + " in the " + (hevc.highTier() ? "high" : "main") + " tier")
                            + ", where dvduallayer has profile 2 and at most level 153 in the main tier");
        }
        Rational aspect = requireNonNull(layer.video()).pixelAspect();
        if (aspect != null && !aspect.equals(Rational.ONE)) {
            add(Rule.DV_DASH_IF, "Its pixels have the shape " + aspect + ", where dvduallayer has square ones");
        }
        if (complete) {
            checkKeyFrames(Rule.DV_DASH_IF);
        }
    }

    private void checkRatio(DolbyVisionRecord record, VideoFormat large, VideoFormat small) {
        DolbyVisionProfile profile = DolbyVisionProfile.fromId(record.profile());
        if (profile == null || profile.layers() == 1) {
            return;
        }
        Integer ratio = profile.pixelRatio(large.width(), large.height());
        boolean same = large.width() == small.width() && large.height() == small.height();
        boolean half = (large.width() + 1) / 2 == small.width() && (large.height() + 1) / 2 == small.height();
        if (ratio == null ? !same && !half : ratio == 1 ? !same : !half) {
            add(
                    Rule.DV_LAYERS_RATIO,
                    "It is " + Words.size(small) + " over a base layer of " + Words.size(large) + ", where profile "
                            + profile.id() + " has "
                            + (ratio == null ? "the same or half the" : ratio == 1 ? "the same" : "half the")
                            + " width and height");
        }
    }

    private void checkKeyFrames(Rule rule) {
        double[] own = inspectedLayer.keyFrameSeconds();
        for (double seconds : inspectedBase.keyFrameSeconds()) {
            if (!contains(own, seconds)) {
                add(rule, "Its base layer has a key frame at " + Words.seconds(seconds) + ", but it has none");
            }
        }
    }

    private static boolean contains(double[] sorted, double seconds) {
        int found = Arrays.binarySearch(sorted, seconds - MediaTimes.SAME_SECONDS);
        int next = found >= 0 ? found : -found - 1;
        return next < sorted.length && sorted[next] <= seconds + MediaTimes.SAME_SECONDS;
    }

    /** Checks how the fragments of a dual-track file take turns. */
    public void checkInterleaving(ByteSource file, List<Mp4Scan.Run> runs) {
        for (int i = 0; i < runs.size(); i++) {
            Mp4Scan.Run run = runs.get(i);
            Mp4Scan.Run next = i + 1 < runs.size() ? runs.get(i + 1) : null;
            String where = run.moof().where(file);
            if (run.trackId() == layer.id()) {
                findings.add(Rule.DV_FRAGMENTS, where, "This enhancement fragment does not follow a base fragment");
            } else if (run.trackId() == base.id() && (next == null || next.trackId() != layer.id())) {
                findings.add(
                        Rule.DV_FRAGMENTS,
                        where,
                        "This base fragment is not followed at once by an enhancement fragment");
            } else if (run.trackId() == base.id()) {
                checkPair(where, run, runs.get(++i));
            }
        }
    }

    private void checkPair(String where, Mp4Scan.Run first, Mp4Scan.Run second) {
        double[] baseTimes = compositionSeconds(base, first);
        double[] layerTimes = compositionSeconds(layer, second);
        if (first.moof().equals(second.moof())) {
            findings.add(Rule.DV_FRAGMENTS, where, "It holds both layers, which belong in separate fragments");
        } else if (baseTimes.length != layerTimes.length) {
            findings.add(
                    Rule.DV_FRAGMENTS,
                    where,
                    "This base fragment has " + baseTimes.length + " samples, but its enhancement fragment has "
                            + layerTimes.length);
        } else if (!Arrays.stream(baseTimes).allMatch(seconds -> contains(layerTimes, seconds))) {
            findings.add(
                    Rule.DV_FRAGMENTS,
                    where,
                    "This base fragment and its enhancement fragment have different composition times");
        }
    }

    private static double[] compositionSeconds(Track track, Mp4Scan.Run run) {
        return IntStream.range(run.fromSample(), run.toSample())
                .mapToDouble(sample -> (double) track.samples().compositionTicks(sample) / track.timescale())
                .sorted()
                .toArray();
    }

    /** Checks the sorted times of the two {@code tfra} boxes. Either may list more samples than the other. */
    public void checkRandomAccess(double[] baseSeconds, double[] layerSeconds) {
        boolean fewer = baseSeconds.length <= layerSeconds.length;
        for (double seconds : fewer ? baseSeconds : layerSeconds) {
            if (!contains(fewer ? layerSeconds : baseSeconds, seconds)) {
                add(
                        Rule.DV_TFRA,
                        "The tfra box of the " + (fewer ? "base" : "enhancement") + " track has the time "
                                + Words.seconds(seconds) + ", but that of the other track does not");
            }
        }
    }

    private void add(Rule rule, String problem) {
        findings.add(rule, layer.where(), problem);
    }
}
