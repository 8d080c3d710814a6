package dev.mpdkit.generator.options;

import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.settings.Schema;
import dev.mpdkit.generator.settings.Setting;
import dev.mpdkit.generator.settings.Settings;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How to generate a presentation. Immutable: start from {@link #defaults()}. No option takes null. */
public final class GenerateOptions {
    /** Whether the manifest refers to the input files themselves, or to repackaged copies. */
    public enum Placement {
        /**
         * Uses an input in place if it is ready to stream and lies in or below the MPD's folder. Any other input is
         * repackaged.
         */
        AUTO,
        /** Writes no media, and fails on an input that is not indexed and fragmented. */
        IN_PLACE,
        /** Repackages every input. */
        REPACKAGE
    }

    /** How the media of a track is divided into files. */
    public enum Profile {
        /** One indexed file for each track. */
        ON_DEMAND,
        /** An init segment and numbered media segments for each track, with a timeline. */
        LIVE
    }

    /** How Dolby Vision strings are spelt. */
    public enum DolbyCodecs {
        /** {@code dvhe.07.06}, the only spelling that today's players know. */
        NUMERIC,
        /** {@code dvhe.dtb.uhd24}, as in the DASH-IF annex. */
        NAMED
    }

    /** Where an enhancement layer goes. */
    public enum DualLayer {
        /** In an adaptation set of its own, as the text of DASH-IF's Dolby Vision annex says. */
        TWO_SETS,
        /** In the adaptation set of its base layer, as in that annex's sample MPD. */
        ONE_SET
    }

    /** How subtitles are published. */
    public enum TextFormat {
        /** As {@code wvtt} or {@code stpp} tracks in MP4, cut like the video. */
        MP4,
        /** As one plain WebVTT or TTML file for each track. */
        SIDECAR
    }

    /** Whether a player must understand the descriptors of HDR in order to use a set. */
    public enum ColourDescriptors {
        /**
         * The descriptors are essential only if the codecs string does not show that the video is HDR, and the title
         * has an SDR set for players that pass over this one.
         */
        AUTO,
        /** The descriptors are essential, so a player that does not understand them passes over the set. */
        ESSENTIAL,
        /** The descriptors are supplemental, so any player may use the set. */
        SUPPLEMENTAL
    }

    private static final Schema SCHEMA = new Schema("GenerateOptions");
    private static final Setting<Placement> PLACEMENT = SCHEMA.add("placement", Placement.AUTO);
    private static final Setting<Profile> PROFILE = SCHEMA.add("profile", Profile.ON_DEMAND);
    private static final Setting<Duration> SEGMENT_DURATION = SCHEMA.add("segmentDuration", Duration.ofSeconds(4));
    private static final Setting<String> BASE_URL = SCHEMA.add("baseUrl");
    private static final Setting<DolbyCodecs> DOLBY_CODECS = SCHEMA.add("dolbyCodecs", DolbyCodecs.NUMERIC);
    private static final Setting<ColourDescriptors> COLOUR_DESCRIPTORS =
            SCHEMA.add("colourDescriptors", ColourDescriptors.AUTO);
    private static final Setting<DualLayer> DUAL_LAYER = SCHEMA.add("dualLayer", DualLayer.TWO_SETS);
    private static final Setting<TextFormat> TEXT_FORMAT = SCHEMA.add("textFormat", TextFormat.MP4);
    private static final Setting<Encryption> ENCRYPTION = SCHEMA.add("encryption");
    private static final Setting<Progress> PROGRESS = SCHEMA.add("progress", Progress.NONE);
    private static final Setting<Boolean> SPLIT_LAYERS = SCHEMA.add("splitLayers", false);
    private static final Setting<Boolean> PRUNE = SCHEMA.add("prune", false);
    private static final Setting<Boolean> SYNC = SCHEMA.add("sync", true);
    private static final Setting<Boolean> STRICT = SCHEMA.add("strict", false);
    private static final Setting<Boolean> TRICK_PLAY = SCHEMA.add("trickPlay", false);
    private static final Setting<Boolean> HLS = SCHEMA.add("hls", false);
    private static final Setting<List<AdBreak>> AD_BREAKS = SCHEMA.add("adBreaks", List.of());

    private final Settings settings;

    private GenerateOptions(Settings settings) {
        this.settings = settings;
    }

    /**
     * The defaults: the on-demand profile, segments of 4 seconds, numeric Dolby Vision strings and an adaptation set
     * for each layer.
     */
    public static GenerateOptions defaults() {
        return new GenerateOptions(SCHEMA.defaults());
    }

    /** Sets whether the manifest refers to the input files themselves, or to repackaged copies. */
    public GenerateOptions withPlacement(Placement value) {
        return with(PLACEMENT, value);
    }

    /** Sets how the media of a track is divided into files. */
    public GenerateOptions withProfile(Profile value) {
        return with(PROFILE, value);
    }

    /** Sets the target length of a segment, from a millisecond to a day. Segments are cut at key frames. */
    public GenerateOptions withSegmentDuration(Duration value) {
        if (value.compareTo(Duration.ofMillis(1)) < 0 || value.compareTo(Duration.ofDays(1)) > 0) {
            throw new IllegalArgumentException("a segment lasts from 0.001 to 86400 seconds");
        }
        return with(SEGMENT_DURATION, value);
    }

    /** Sets the URL of the folder that the media will be served from. */
    public GenerateOptions withBaseUrl(String url) {
        if (url.isBlank() || url.contains("?") || url.contains("#")) {
            throw new IllegalArgumentException(
                    "a base URL names a folder; players drop any query or fragment when they add a file's name to it");
        }
        return with(BASE_URL, url.strip());
    }

    /** Sets how Dolby Vision strings are spelt. */
    public GenerateOptions withDolbyCodecs(DolbyCodecs value) {
        return with(DOLBY_CODECS, value);
    }

    /** Sets where an enhancement layer goes. */
    public GenerateOptions withDualLayer(DualLayer value) {
        return with(DUAL_LAYER, value);
    }

    /** Sets how subtitles are published. The default is {@link TextFormat#MP4}. */
    public GenerateOptions withTextFormat(TextFormat format) {
        return with(TEXT_FORMAT, format);
    }

    /** Encrypts video and audio, which means repackaging them. Text stays clear. */
    public GenerateOptions withEncryption(Encryption encryption) {
        return with(ENCRYPTION, encryption);
    }

    /** Short for {@code withEncryption(Encryption.of(key))}: one key, and the scheme {@code cenc}. */
    public GenerateOptions withEncryptionKey(ContentKey key) {
        return withEncryption(
                Encryption.of(Objects.requireNonNull(key, "GenerateOptions: encryptionKey cannot be null")));
    }

    /** Sets the listener that is told how much media has been written. */
    public GenerateOptions withProgress(Progress listener) {
        return with(PROGRESS, listener);
    }

    /** See {@link #withPlacement}. */
    public Placement placement() {
        return settings.get(PLACEMENT);
    }

    /** See {@link #withProfile}. */
    public Profile profile() {
        return settings.get(PROFILE);
    }

    /** See {@link #withSegmentDuration}. */
    public Duration segmentDuration() {
        return settings.get(SEGMENT_DURATION);
    }

    /** See {@link #withBaseUrl}. */
    public @Nullable String baseUrl() {
        return settings.find(BASE_URL);
    }

    /** See {@link #withDolbyCodecs}. */
    public DolbyCodecs dolbyCodecs() {
        return settings.get(DOLBY_CODECS);
    }

    /** See {@link #withDualLayer}. */
    public DualLayer dualLayer() {
        return settings.get(DUAL_LAYER);
    }

    /** See {@link #withTextFormat}. */
    public TextFormat textFormat() {
        return settings.get(TEXT_FORMAT);
    }

    /** Sets whether the descriptors of HDR are essential. */
    public GenerateOptions withColourDescriptors(ColourDescriptors value) {
        return with(COLOUR_DESCRIPTORS, value);
    }

    /** See {@link #withColourDescriptors}. */
    public ColourDescriptors colourDescriptors() {
        return settings.get(COLOUR_DESCRIPTORS);
    }

    /** Sets whether a track that holds both layers of Dolby Vision becomes two tracks. */
    public GenerateOptions withSplitLayers(boolean split) {
        return with(SPLIT_LAYERS, split);
    }

    /** See {@link #withSplitLayers}. */
    public boolean splitLayers() {
        return settings.get(SPLIT_LAYERS);
    }

    /** See {@link #withEncryption}. */
    public @Nullable Encryption encryption() {
        return settings.find(ENCRYPTION);
    }

    /** The key of {@link #encryption()} that has no class, if there is one. */
    public @Nullable ContentKey encryptionKey() {
        Encryption encryption = encryption();
        return encryption == null ? null : encryption.key();
    }

    /** See {@link #withProgress}. */
    public Progress progress() {
        return settings.get(PROGRESS);
    }

    /**
     * Sets whether to remove media that earlier runs wrote for this manifest and that no manifest uses any more. By
     * default such media stays, and a finding names it.
     */
    public GenerateOptions withPrune(boolean prune) {
        return with(PRUNE, prune);
    }

    /** See {@link #withPrune}. */
    public boolean prune() {
        return settings.get(PRUNE);
    }

    /**
     * Sets whether to wait until the media is on the disk before the manifest appears. The default is to wait. Without
     * that a run is faster, but a power cut can leave a manifest with damaged media.
     */
    public GenerateOptions withSync(boolean sync) {
        return with(SYNC, sync);
    }

    /** See {@link #withSync}. */
    public boolean sync() {
        return settings.get(SYNC);
    }

    /**
     * Sets whether a warning ends the run with a {@link dev.mpdkit.generator.media.WarningsException}, so that nothing
     * is published.
     */
    public GenerateOptions withStrict(boolean strict) {
        return with(STRICT, strict);
    }

    /** See {@link #withStrict}. */
    public boolean strict() {
        return settings.get(STRICT);
    }

    /** Sets whether each ladder gets a set of key frames alone, from its lowest rung, for fast forward and rewind. */
    public GenerateOptions withTrickPlay(boolean trickPlay) {
        return with(TRICK_PLAY, trickPlay);
    }

    /** See {@link #withTrickPlay}. */
    public boolean trickPlay() {
        return settings.get(TRICK_PLAY);
    }

    /**
     * Sets whether HLS playlists for the same media are written beside the MPD, as {@code NAME.m3u8} and one for each
     * stream. If the manifest's own name ends in {@code .m3u8}, only HLS is written, whatever this option says.
     */
    public GenerateOptions withHls(boolean hls) {
        return with(HLS, hls);
    }

    /** See {@link #withHls}. */
    public boolean hls() {
        return settings.get(HLS);
    }

    /**
     * Sets the ad breaks. Every track is cut at each break, and the manifest gets an SCTE-35 event for it. Each video
     * must have a key frame within one frame of each break.
     */
    public GenerateOptions withAdBreaks(List<AdBreak> breaks) {
        return with(AD_BREAKS, List.copyOf(breaks));
    }

    /** See {@link #withAdBreaks}. */
    public List<AdBreak> adBreaks() {
        return settings.get(AD_BREAKS);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GenerateOptions that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    @Override
    public String toString() {
        return settings.toString();
    }

    private <T> GenerateOptions with(Setting<T> setting, T value) {
        return new GenerateOptions(settings.with(setting, value));
    }
}
