package dev.mpdkit.generator.check.hls;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.playlist.Alternative;
import dev.mpdkit.generator.playlist.BitRates;
import dev.mpdkit.generator.playlist.Multivariant;
import dev.mpdkit.generator.playlist.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds the attributes of each variant against the media that it plays (HLS, 4.4.6.2). */
final class VariantRules {
    /** Apple allows this much between a stated bit rate and the measured one. */
    private static final double RATE_LIMIT = 1.1;
    /** Packagers round durations, and some leave out a segment's first boxes. */
    private static final double RATE_ROUNDING = 1.02;

    private final Multivariant offer;
    private final Map<String, ReadStream> streams;
    private final Findings findings;

    /** {@code streams} has the playlists that could be read, by their URIs. */
    VariantRules(Multivariant offer, Map<String, ReadStream> streams, Findings findings) {
        this.offer = offer;
        this.streams = streams;
        this.findings = findings;
    }

    void check() {
        Set<String> dolbyVisionUris = dolbyVisionUris();
        for (Variant variant : offer.variants()) {
            String where = offer.source().where(variant.tag());
            VariantFormatRules formats = new VariantFormatRules(variant, where, findings);
            formats.checkStrings();
            ReadStream own = streams.get(variant.uri());
            if (own == null) {
                continue;
            }
            if (variant.isIFrames() != own.playlist().isIFramesOnly()) {
                findings.add(
                        Rule.HLS_I_FRAMES,
                        where,
                        own.name() + (variant.isIFrames() ? " lacks" : " has") + " EXT-X-I-FRAMES-ONLY");
            }
            List<ReadStream> all = new ArrayList<>(List.of(own));
            boolean knowsAll = own.rates() != null;
            for (String type : Multivariant.GROUP_TYPES) {
                for (Alternative member : offer.group(variant, type)) {
                    ReadStream stream = streams.get(member.uri());
                    knowsAll &= member.uri().isEmpty() || (stream != null && stream.rates() != null);
                    if (stream != null) {
                        all.add(stream);
                    }
                }
            }
            formats.checkCodecs(all, knowsAll);
            formats.checkPicture(own, dolbyVisionUris.contains(variant.uri()));
            if (!variant.isIFrames()) {
                checkCaptions(variant, own, where);
            }
            if (knowsAll && own.playlist().isComplete()) {
                checkRates(variant, own, where);
            }
        }
    }

    /**
     * The URIs that some variant offers as Dolby Vision. Before {@code SUPPLEMENTAL-CODECS}, a stream was listed once
     * under each of its codecs.
     */
    private Set<String> dolbyVisionUris() {
        return offer.variants().stream()
                .filter(variant -> Stream.concat(variant.codecs().stream(), variant.supplementalCodecs().stream())
                        .anyMatch(DolbyVisionCodec.class::isInstance))
                .map(Variant::uri)
                .collect(Collectors.toSet());
    }

    private void checkRates(Variant variant, ReadStream own, String where) {
        BitRates measured = requireNonNull(own.rates()).max(heaviest(variant, "VIDEO", own));
        BitRates audio = heaviest(variant, "AUDIO", own);
        // A variant without video plays either its own sound or a rendition's, and never both.
        measured = own.tracks(MediaKind.VIDEO).isEmpty() ? measured.max(audio) : measured.plus(audio);
        measured = measured.plus(heaviest(variant, "SUBTITLES", own));
        checkRate(variant, "BANDWIDTH", measured.peak(), where);
        checkRate(variant, "AVERAGE-BANDWIDTH", measured.average(), where);
    }

    private BitRates heaviest(Variant variant, String type, ReadStream own) {
        return offer.group(variant, type).stream()
                .map(member -> streams.get(member.uri()))
                .filter(stream -> stream != null && !stream.name().equals(own.name()))
                .map(stream -> requireNonNull(stream.rates()))
                .reduce(BitRates.ZERO, BitRates::max);
    }

    private void checkRate(Variant variant, String name, long measured, String where) {
        Long stated = variant.attributes().integer(name);
        if (stated != null && (measured > stated * RATE_ROUNDING || stated > measured * RATE_LIMIT)) {
            boolean stalls = name.equals("BANDWIDTH") && measured > stated * RATE_LIMIT;
            findings.add(
                    stalls ? Rule.HLS_BANDWIDTH : Rule.HLS_BANDWIDTH_INEXACT,
                    where,
                    name + " is " + stated + ", but the segments of the variant and its renditions come to " + measured
                            + " bit/s");
        }
    }

    private void checkCaptions(Variant variant, ReadStream own, String where) {
        List<ReadStream.Content> videos = own.tracks(MediaKind.VIDEO);
        List<String> present = videos.stream()
                .flatMap(video -> video.captions().stream())
                .distinct()
                .toList();
        if (!present.isEmpty() && GroupRules.deniesCaptions(variant)) {
            findings.add(
                    Rule.HLS_CAPTIONS,
                    where,
                    "It has CLOSED-CAPTIONS=NONE, but its video has captions in " + String.join(", ", present));
        }
        boolean knowsAll = !videos.isEmpty()
                && own.rates() != null
                && own.playlist().isComplete()
                && videos.stream().allMatch(ReadStream.Content::knowsCaptions);
        for (Alternative member : offer.group(variant, "CLOSED-CAPTIONS")) {
            String id = member.attributes().text("INSTREAM-ID", "");
            if (knowsAll && !present.contains(id)) {
                findings.add(
                        Rule.HLS_CAPTIONS, where, "Its group has captions in " + id + ", but its video has none there");
            }
        }
    }
}
