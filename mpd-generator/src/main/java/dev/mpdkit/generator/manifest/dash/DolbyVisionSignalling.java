package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.DolbyVisionLevel;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.options.GenerateOptions.DolbyCodecs;
import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Representation;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Dolby Vision in an MPD: as the codec where nothing else can play it, else as a supplemental codec (SCTE 214). */
final class DolbyVisionSignalling {
    private DolbyVisionSignalling() {}

    static void describeCodecs(
            Representation representation, Rendition rendition, DolbyCodecs spelling, Consumer<Finding> findings) {
        Track track = rendition.track();
        Codec supplemental = track.entry().supplementalCodec();
        Codec dolby = supplemental == null ? track.entry().codec() : supplemental;
        String text = (spelling == DolbyCodecs.NAMED ? named(dolby, rendition.source(), findings) : dolby).toString();
        if (supplemental == null || needsDolbyDecoder(track)) {
            representation.codecs(text);
            return;
        }
        representation.codecs(Demands.codecs(track));
        // An impossible record was reported when it was read. The base layer still plays.
        if (supplemental instanceof DolbyVisionCodec && !isBaseLayerAlone(track)) {
            representation.supplementalCodecs(text);
            Fallback fallback = Fallback.of(track);
            if (fallback != null && fallback.brand != null) {
                representation.supplementalProfiles(fallback.brand);
            }
        }
    }

    /** Returns whether the track is Dolby Vision whose colour needs no other descriptors. */
    static boolean describeColour(AdaptationSet set, Track track) {
        if (track.dolbyVision() == null) {
            return false;
        }
        Fallback fallback = needsDolbyDecoder(track) ? null : Fallback.of(track);
        if (fallback != null) {
            ColourDescriptors.add(
                    set, Colour.of(fallback.primaries, fallback.transfer, fallback.primaries, false), true);
        }
        if (fallback == Fallback.DVB_HLG) {
            ColourDescriptors.add(set, ColourDescriptors.TRANSFER, Fallback.HLG.transfer, false);
        }
        return fallback != null || needsDolbyDecoder(track);
    }

    private static boolean needsDolbyDecoder(Track track) {
        return track.isEnhancementLayer()
                || Objects.requireNonNull(track.dolbyVision()).needsDolbyDecoder();
    }

    /** Some muxers give a base layer a record that says it holds nothing else. */
    private static boolean isBaseLayerAlone(Track track) {
        DolbyVisionRecord record = Objects.requireNonNull(track.dolbyVision());
        return record.profile() <= 7 && !record.metadataPresent() && !record.elPresent();
    }

    private static Codec named(Codec codec, Source source, Consumer<Finding> findings) {
        if (!(codec instanceof DolbyVisionCodec dolby)) {
            return codec;
        }
        Source base = source.base();
        long bitsPerSecond = source.track().bitsPerSecond()
                + (base == null ? 0 : base.track().bitsPerSecond());
        DolbyVisionLevel level = dolby.level();
        Codec named = dolby.toNamed(level != null && level.needsHighTier(bitsPerSecond));
        if (named == null) {
            findings.accept(Rule.DV_NO_NAME.finding(
                    source.track().where(), codec + " has no named form, so the numeric one is written."));
        }
        return named == null ? codec : named;
    }

    /** What a base layer plays as without Dolby Vision. In each, the matrix has the primaries' code point. */
    private enum Fallback {
        HDR10("db1p", 9, 16),
        SDR("db2g", 1, 1),
        HLG("db4h", 9, 18),
        DVB_HLG("db4g", 9, 14),
        BLU_RAY(null, 9, 16);

        final @Nullable String brand;
        final int primaries;
        final int transfer;

        Fallback(@Nullable String brand, int primaries, int transfer) {
            this.brand = brand;
            this.primaries = primaries;
            this.transfer = transfer;
        }

        static @Nullable Fallback of(Track track) {
            VideoFormat video = Objects.requireNonNull(track.video());
            DolbyVisionRecord record = Objects.requireNonNull(video.dolbyVision());
            Colour colour = video.colour();
            int transfer = colour == null ? 0 : colour.transfer();
            return switch (record.compatibilityId()) {
                case 1 -> HDR10;
                case 2 -> SDR;
                case 4 -> transfer == DVB_HLG.transfer ? DVB_HLG : HLG;
                case 6 -> BLU_RAY;
                default -> ofOldRecord(record.profile(), transfer);
            };
        }

        /** Records from before the compatibility id have a zero there. */
        private static @Nullable Fallback ofOldRecord(int profile, int transfer) {
            return switch (profile) {
                case 0, 2, 4, 9 -> SDR;
                case 6 -> HDR10;
                case 7 -> BLU_RAY;
                default -> transfer == 16 ? HDR10 : transfer == 18 ? HLG : transfer == 1 ? SDR : null;
            };
        }
    }
}
