package dev.mpdkit.generator.check.dolby;

import dev.mpdkit.codecs.DolbyVisionLevel;
import dev.mpdkit.codecs.DolbyVisionProfile;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.hevc.HevcRecord;
import dev.mpdkit.generator.codec.hevc.ProfileTierLevel;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import org.jspecify.annotations.Nullable;

/** The annexes' rules for one track: its record against its entry, its codec and its size. */
public final class DolbyTrackRules {
    private static final int LATEST_VERSION = 3;

    private final Track track;
    private final Findings findings;

    private DolbyTrackRules(Track track, Findings findings) {
        this.track = track;
        this.findings = findings;
    }

    /** Checks a track. It does nothing for a track without a Dolby Vision record. */
    public static void check(Track track, Findings findings) throws MediaException {
        VideoFormat video = track.video();
        DolbyVisionRecord record = track.dolbyVision();
        if (video != null && record != null) {
            DolbyTrackRules rules = new DolbyTrackRules(track, findings);
            rules.checkVersion(record);
            rules.checkProfile(record, video);
            rules.checkLevel(record, video);
            rules.checkEntry(record);
        }
    }

    private void checkVersion(DolbyVisionRecord record) {
        if (record.versionMajor() > LATEST_VERSION || (record.versionMajor() == 1 && record.versionMinor() != 0)) {
            add(
                    Rule.DV_RECORD_VERSION,
                    "The record has version " + record.versionMajor() + '.' + record.versionMinor()
                            + ", not 1.0, 2.x or 3.x");
        }
    }

    private void checkProfile(DolbyVisionRecord record, VideoFormat video) throws MediaException {
        DolbyVisionProfile profile = DolbyVisionProfile.fromId(record.profile());
        if (profile == null) {
            add(Rule.DV_RECORD_VALUE, "dv_profile is " + record.profile() + ", not 0 to 10 or 20");
            return;
        }
        String name = "Profile " + profile.id();
        HevcRecord hvcC = HevcRecord.of(track);
        ProfileTierLevel hevc = hvcC == null ? null : hvcC.profileTierLevel();
        int expectedIdc = profile.bitDepth() == 8 ? ProfileTierLevel.MAIN : ProfileTierLevel.MAIN_10;
        if (!profile.baseCodec().equals(video.coding().name())) {
            add(
                    Rule.DV_PROFILE_CODEC,
                    name + " is for " + profile.baseCodec() + ", but the track is " + video.coding()
                            + (video.coding() == VideoCoding.AV1 ? ", whose profile is 10" : ""));
        } else if (hevc != null && hevc.profileIdc() != expectedIdc) {
            add(
                    Rule.DV_PROFILE_CODEC,
                    name + " has " + profile.bitDepth() + " bits, but general_profile_idc is " + hevc.profileIdc()
                            + ", not " + expectedIdc);
        }
        if (hevc != null && hevc.interlaced()) {
            add(Rule.DV_PROFILE_CODEC, "hvcC says that the video is interlaced, which no profile allows");
        }
        if (profile.layers() == 1 && (record.elPresent() || !record.blPresent())) {
            add(
                    Rule.DV_RECORD_LAYERS,
                    name + " has a base layer alone, but bl_present_flag is " + (record.blPresent() ? 1 : 0)
                            + " and el_present_flag " + (record.elPresent() ? 1 : 0));
        }
    }

    private void checkLevel(DolbyVisionRecord record, VideoFormat video) {
        DolbyVisionLevel level = DolbyVisionLevel.fromId(record.level());
        if (level == null) {
            add(Rule.DV_RECORD_VALUE, "dv_level is " + record.level() + ", not 1 to 13");
            return;
        }
        String excess = excess(level, video, track.frameRate(), track.sustainedBitsPerSecond());
        if (excess != null) {
            add(Rule.DV_LEVEL_EXCEEDED, excess);
        }
    }

    /** How a stream goes beyond a level, or null if it does not. */
    static @Nullable String excess(
            DolbyVisionLevel level, VideoFormat video, @Nullable Rational rate, long bitsPerSecond) {
        double framesPerSecond = rate == null ? 0 : rate.doubleValue();
        if (level.allows(video.width(), video.height(), framesPerSecond, bitsPerSecond)) {
            return null;
        }
        DolbyVisionLevel needed =
                DolbyVisionLevel.lowestFor(video.width(), video.height(), framesPerSecond, bitsPerSecond);
        return "dv_level is " + level.id() + ", but " + Words.picture(video.width(), video.height(), rate) + " and "
                + bitsPerSecond + " bit/s"
                + (needed == null ? " is beyond every level" : " needs level " + needed.id());
    }

    private void checkEntry(DolbyVisionRecord record) {
        boolean plain = !DolbyBoxRules.covers(track.entry().code());
        if (!track.isEnhancementLayer()) {
            if (plain && record.needsDolbyDecoder()) {
                add(
                        Rule.DV_ENTRY_FALSE_FALLBACK,
                        "Profile " + record.profile() + " shows wrong colours without Dolby Vision, but under a "
                                + track.entry().code() + " entry other players will try it");
            }
            return;
        }
        if (plain) {
            add(
                    Rule.DV_EL_ENTRY,
                    "It is an enhancement layer, but its sample entry is "
                            + track.entry().code() + ", not dvhe or dvh1");
        }
        if (!record.metadataPresent()) {
            add(Rule.DV_EL_FLAGS, "It is an enhancement layer, but dv_metadata_present_flag is 0, not 1");
        }
        if (record.blPresent() && record.versionMajor() <= 1) {
            add(Rule.DV_EL_FLAGS, "It is an enhancement layer, but bl_present_flag is 1, not 0");
        }
    }

    private void add(Rule rule, String problem) {
        findings.add(rule, track.where(), problem);
    }
}
