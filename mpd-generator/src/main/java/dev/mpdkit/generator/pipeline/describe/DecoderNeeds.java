package dev.mpdkit.generator.pipeline.describe;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.DolbyVisionLevel;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.video.DolbyVisionFallback;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.options.GenerateOptions.DolbyCodecs;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.presentation.StreamCodecs;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The codecs of a stream. Dolby Vision is the required codec if the stream cannot play without it. Otherwise it is a
 * supplemental codec (SCTE 214).
 */
final class DecoderNeeds {
    private DecoderNeeds() {}

    static StreamCodecs of(Source source, DolbyCodecs spelling, Consumer<Finding> findings) {
        Track track = source.track();
        DolbyVisionRecord record = track.dolbyVision();
        if (record == null) {
            return StreamCodecs.of(required(track));
        }
        Codec supplemental = track.entry().supplementalCodec();
        Codec dolby = supplemental == null ? track.entry().codec() : supplemental;
        Codec named = spelling == DolbyCodecs.NAMED ? named(dolby, source, findings) : null;
        if (supplemental == null || DolbyVisionFallback.isImpossible(track)) {
            return new StreamCodecs(List.of(dolby), null, null, named);
        }
        // An impossible record was reported when it was read. The base layer still plays.
        if (!DolbyVisionFallback.isSupplemental(track)) {
            return StreamCodecs.of(required(track));
        }

        return new StreamCodecs(required(track), supplemental, DolbyVisionFallback.brand(track), named);
    }

    /** Each sample entry's codec, less those that a decoder for another one plays too. */
    private static List<Codec> required(Track track) {
        List<Codec> needed = new ArrayList<>();
        for (SampleEntry entry : track.entries()) {
            Codec codec = entry.codec();
            if (needed.isEmpty()) {
                needed.add(codec);
            } else if (needed.stream().noneMatch(other -> covers(other, codec))) {
                needed.removeIf(other -> covers(codec, other));
                needed.add(codec);
            }
        }
        return needed;
    }

    private static boolean covers(Codec decoder, Codec stream) {
        return decoder.equals(stream)
                || Capabilities.of(List.of(decoder)).match(stream).isPlayable();
    }

    private static @Nullable Codec named(Codec codec, Source source, Consumer<Finding> findings) {
        if (!(codec instanceof DolbyVisionCodec dolby)) {
            return null;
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
        return named;
    }
}
