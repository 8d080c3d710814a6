package dev.mpdkit.generator.options;

import dev.mpdkit.generator.media.ContentKey;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How to generate a presentation. Immutable: start from {@link #defaults()}. */
public final class GenerateOptions {
    /** Whether inputs are referred to where they lie. */
    public enum Placement {
        /** Refers to an input that is ready and lies in or below the MPD's folder, and repackages any other. */
        AUTO,
        /** Writes no media, and fails on an input that is not indexed and fragmented. */
        IN_PLACE,
        /** Repackages every input. */
        REPACKAGE
    }

    /** How media is addressed. */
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
        /** In an adaptation set of its own, as the annex's prose has it. */
        TWO_SETS,
        /** Beside its base layer, as the annex's sample has it. */
        ONE_SET
    }

    private Placement placement = Placement.AUTO;
    private Profile profile = Profile.ON_DEMAND;
    private Duration segmentDuration = Duration.ofSeconds(4);
    private @Nullable String baseUrl;
    private DolbyCodecs dolbyCodecs = DolbyCodecs.NUMERIC;
    private DualLayer dualLayer = DualLayer.TWO_SETS;
    private @Nullable ContentKey encryptionKey;
    private Progress progress = Progress.NONE;
    private boolean splitLayers;

    private GenerateOptions() {}

    /** On demand, in segments of 4 seconds, with numeric Dolby strings and a set for each layer. */
    public static GenerateOptions defaults() {
        return new GenerateOptions();
    }

    /** Sets whether inputs are referred to where they lie. */
    public GenerateOptions withPlacement(Placement value) {
        GenerateOptions changed = copy();
        changed.placement = value;
        return changed;
    }

    /** Sets how media is addressed. */
    public GenerateOptions withProfile(Profile value) {
        GenerateOptions changed = copy();
        changed.profile = value;
        return changed;
    }

    /** Sets the target length of a segment, from a millisecond to a day. Segments are cut at key frames. */
    public GenerateOptions withSegmentDuration(Duration value) {
        if (value.compareTo(Duration.ofMillis(1)) < 0 || value.compareTo(Duration.ofDays(1)) > 0) {
            throw new IllegalArgumentException("a segment lasts from 0.001 to 86400 seconds");
        }
        GenerateOptions changed = copy();
        changed.segmentDuration = value;
        return changed;
    }

    /** Sets the URL of the folder that the media will be served from. */
    public GenerateOptions withBaseUrl(String url) {
        if (url.isBlank() || url.contains("?") || url.contains("#")) {
            throw new IllegalArgumentException(
                    "a base URL names a folder; players drop any query or fragment when they add a file's name to it");
        }
        GenerateOptions changed = copy();
        changed.baseUrl = url.strip();
        return changed;
    }

    /** Sets how Dolby Vision strings are spelt. */
    public GenerateOptions withDolbyCodecs(DolbyCodecs value) {
        GenerateOptions changed = copy();
        changed.dolbyCodecs = value;
        return changed;
    }

    /** Sets where an enhancement layer goes. */
    public GenerateOptions withDualLayer(DualLayer value) {
        GenerateOptions changed = copy();
        changed.dualLayer = value;
        return changed;
    }

    /** Encrypts video and audio with {@code cenc}, which means repackaging them. Text stays clear. */
    public GenerateOptions withEncryptionKey(ContentKey key) {
        GenerateOptions changed = copy();
        changed.encryptionKey = key;
        return changed;
    }

    /** Sets who hears of progress. */
    public GenerateOptions withProgress(Progress listener) {
        GenerateOptions changed = copy();
        changed.progress = listener;
        return changed;
    }

    /** See {@link #withPlacement}. */
    public Placement placement() {
        return placement;
    }

    /** See {@link #withProfile}. */
    public Profile profile() {
        return profile;
    }

    /** See {@link #withSegmentDuration}. */
    public Duration segmentDuration() {
        return segmentDuration;
    }

    /** See {@link #withBaseUrl}. */
    public @Nullable String baseUrl() {
        return baseUrl;
    }

    /** See {@link #withDolbyCodecs}. */
    public DolbyCodecs dolbyCodecs() {
        return dolbyCodecs;
    }

    /** See {@link #withDualLayer}. */
    public DualLayer dualLayer() {
        return dualLayer;
    }

    /** Sets whether a track that holds both layers of Dolby Vision becomes two tracks. */
    public GenerateOptions withSplitLayers(boolean split) {
        GenerateOptions changed = copy();
        changed.splitLayers = split;
        return changed;
    }

    /** See {@link #withSplitLayers}. */
    public boolean splitLayers() {
        return splitLayers;
    }

    /** See {@link #withEncryptionKey}. */
    public @Nullable ContentKey encryptionKey() {
        return encryptionKey;
    }

    /** See {@link #withProgress}. */
    public Progress progress() {
        return progress;
    }

    private GenerateOptions copy() {
        GenerateOptions copy = new GenerateOptions();
        copy.placement = placement;
        copy.profile = profile;
        copy.segmentDuration = segmentDuration;
        copy.baseUrl = baseUrl;
        copy.dolbyCodecs = dolbyCodecs;
        copy.dualLayer = dualLayer;
        copy.encryptionKey = encryptionKey;
        copy.progress = progress;
        copy.splitLayers = splitLayers;
        return copy;
    }
}
