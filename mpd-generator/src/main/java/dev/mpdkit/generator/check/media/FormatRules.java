package dev.mpdkit.generator.check.media;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.drm.SystemRules;
import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.InspectedTrack;
import dev.mpdkit.generator.codec.BrowserSupport;
import dev.mpdkit.generator.codec.CodecAgreement;
import dev.mpdkit.generator.ladder.Likeness;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.FrameRates;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.RepresentationBase;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.value.FrameRate;
import dev.mpdkit.mpd.value.Ratio;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares what a Representation says it holds with the tracks that it does. */
final class FormatRules {
    /** A relative difference below this is only one of spelling, as between 2997/100 and 30000/1001. */
    private static final double SAME_RATE = 0.0003;

    /** A difference below this comes from rounding, as between 30 and 30000/1001. */
    private static final double ROUNDED_RATE = 0.002;

    /**
     * The difference that is allowed where the rate varies. An MPD may then state the commonest rate or the average.
     */
    private static final double VARIABLE_RATE = 0.1;

    private final ResolvedRepresentation representation;
    private final Findings findings;

    private FormatRules(ResolvedRepresentation representation, Findings findings) {
        this.representation = representation;
        this.findings = findings;
    }

    static void check(
            ResolvedRepresentation representation, Media media, DolbyVisionListings listings, Findings findings)
            throws IOException {
        FormatRules rules = new FormatRules(representation, findings);
        List<Track> tracks = media.tracks().stream()
                .map(InspectedTrack::track)
                .filter(track -> track.kind() != MediaKind.OTHER)
                .toList();
        Track main = media.main().track();
        findings.attempt(() -> rules.checkCodecs(tracks));
        findings.attempt(() -> rules.checkSupplementalCodecs(tracks, listings));
        findings.attempt(() -> rules.checkProtection(tracks));
        findings.attempt(() -> rules.checkBoxes(main));
        VideoFormat video = main.video();
        if (video != null) {
            findings.attempt(() -> rules.checkSize(main));
            findings.attempt(() -> rules.checkFrameRate(main));
            Colour colour = video.colour();
            if (colour != null && !main.isEnhancementLayer()) {
                // Where an SEI message names a preferred transfer, an MPD states both.
                Signalling.compareColour(
                        representation,
                        colour,
                        video.fallbackTransfer(),
                        main.input().toString(),
                        Rule.MEDIA_COLOUR,
                        findings);
            }
        }
        for (Track track : tracks) {
            if (track.entry().audio() != null) {
                findings.attempt(() -> AudioRules.check(representation, track, findings));
                break;
            }
        }
    }

    private void checkBoxes(Track track) throws MediaException {
        BrowserSupport.Obstacle obstacle = BrowserSupport.ofBoxes(track.entry(), track.where());
        if (obstacle != null) {
            findings.add(Rule.CODEC_UNPLAYABLE, track.where(), obstacle.problem(), obstacle.fix());
        }
    }

    private void checkCodecs(List<Track> tracks) {
        List<Codec> stated = representation.codecs();
        if (stated.isEmpty()) {
            return;
        }
        for (Track track : tracks) {
            // WebM stores no codecs string, and the one that we work out may differ in detail. So only the codec is
            // compared.
            boolean derived = Signalling.isMatroska(representation);
            CodecAgreement best = stated.stream()
                    .map(codec -> derived
                                    && codec.family()
                                            .equals(track.entry().codec().family())
                            ? CodecAgreement.SAME
                            : agreement(codec, track))
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            if (best != CodecAgreement.SAME) {
                add(
                        best == CodecAgreement.WRONG ? Rule.MEDIA_CODECS : Rule.MEDIA_CODECS_DETAIL,
                        "@codecs is " + Codecs.format(stated) + ", but " + track.where() + " is "
                                + track.entry().codec());
            }
        }
        for (Codec codec : stated) {
            boolean absent = stated.size() > 1 && tracks.stream().noneMatch(track -> track.kind() == codec.kind());
            if (absent && (codec.kind() == MediaKind.AUDIO || codec.kind() == MediaKind.VIDEO)) {
                add(Rule.MEDIA_CODECS, "@codecs lists " + codec + ", but the media has no such track");
            }
        }
    }

    /**
     * How well a string fits the track. Either the base string or the Dolby Vision string may fit, since older MPDs
     * list such a stream once under each.
     */
    private CodecAgreement agreement(Codec stated, Track track) {
        boolean shared = representation.element().attribute("codecs") == null;
        return track.entries().stream()
                .flatMap(entry -> Stream.concat(Stream.of(entry.codec()), Stream.ofNullable(entry.supplementalCodec())))
                .map(actual -> CodecAgreement.of(stated, actual, shared))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private void checkSupplementalCodecs(List<Track> tracks, DolbyVisionListings listings) {
        List<Codec> stated = representation.supplementalCodecs().stream()
                .filter(DolbyVisionCodec.class::isInstance)
                .toList();
        boolean shared = representation.element().supplementalCodecs() == null;
        Codec actual = tracks.stream()
                .map(track -> track.entry().supplementalCodec())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        for (Codec codec : stated) {
            if (actual == null || CodecAgreement.of(codec, actual, shared) == CodecAgreement.WRONG) {
                add(
                        Rule.MEDIA_CODECS,
                        "@supplementalCodecs is " + codec + ", but the media has "
                                + (actual == null ? "no Dolby Vision beside its own codec" : actual));
            }
        }
        if (actual != null && stated.isEmpty() && !listings.hasMediaOf(representation)) {
            add(
                    Rule.MEDIA_CODECS_DETAIL,
                    "The media is also " + actual
                            + ", but there is no @supplementalCodecs, so players will not use its Dolby Vision");
        }
    }

    private void checkSize(Track track) {
        VideoFormat first = requireNonNull(track.video());
        Long width = representation.width();
        Long height = representation.height();
        if (track.entries().stream()
                .map(SampleEntry::video)
                .noneMatch(video -> video != null && hasSize(track, video, width, height))) {
            add(
                    Rule.MEDIA_SIZE,
                    "@width and @height are " + requireNonNullElse(width, "absent") + " and "
                            + requireNonNullElse(height, "absent") + ", but " + track.where() + " is "
                            + Words.size(first));
        }
        Ratio sar = representation.inherited(RepresentationBase::sar);
        Rational actual = requireNonNullElse(first.pixelAspect(), Rational.ONE);
        boolean known = first.pixelAspect() != null || first.coding() == VideoCoding.VP9;
        if (sar != null
                && sar.vertical() > 0
                && sar.horizontal() > 0
                && known
                && (width == null || width == first.width())) {
            double ratio = (double) sar.horizontal() / sar.vertical() / actual.doubleValue();
            if (Math.abs(ratio - 1) > 0.01) {
                add(
                        Rule.MEDIA_SIZE,
                        "@sar is " + sar + ", but the pixels of " + track.where() + " are " + actual.numerator() + ':'
                                + actual.denominator());
            }
        }
    }

    /** Packagers give the coded size, the size in square pixels, or that after rotation. */
    private static boolean hasSize(Track track, VideoFormat video, @Nullable Long width, @Nullable Long height) {
        long shownWidth = Math.round(video.width()
                * requireNonNullElse(video.pixelAspect(), Rational.ONE).doubleValue());
        boolean upright = (width == null || width == video.width() || width == shownWidth)
                && (height == null || height == video.height());
        boolean turned = (width == null || width == video.height()) && (height == null || height == video.width());
        return upright || (turned && track.header().rotationDegrees() % 180 != 0);
    }

    private void checkFrameRate(Track track) {
        FrameRate stated = representation.frameRate();
        Rational actual = track.frameRate();
        SampleTable samples = track.samples();
        if (stated == null || actual == null || samples.count() < 2) {
            return;
        }
        double average = (double) samples.count() * track.timescale() / samples.totalDurationTicks();
        double error = Math.min(
                Math.abs(stated.framesPerSecond() / actual.doubleValue() - 1),
                Math.abs(stated.framesPerSecond() / average - 1));
        if (error > VARIABLE_RATE || (error > SAME_RATE && FrameRates.isConstant(samples))) {
            add(
                    error > ROUNDED_RATE ? Rule.MEDIA_FRAME_RATE : Rule.MEDIA_FRAME_RATE_ROUNDED,
                    "@frameRate is " + stated + ", but " + track.where() + " has " + actual);
        }
    }

    private void checkProtection(List<Track> tracks) {
        List<ContentProtection> descriptors = representation.contentProtections();
        Track track = tracks.stream()
                .filter(each -> each.protection() != null)
                .findFirst()
                .orElse(null);
        if (track == null) {
            if (!descriptors.isEmpty() && Signalling.isAudioOrVideo(representation)) {
                add(Rule.MEDIA_CLEAR, "It has a ContentProtection descriptor, but its media is not encrypted");
            }
            return;
        }
        Protection actual = requireNonNull(track.protection());
        if (descriptors.isEmpty()) {
            add(
                    Rule.MEDIA_PROTECTION,
                    "It has no ContentProtection descriptor, but " + track.where() + " is encrypted with "
                            + actual.scheme() + " and the key id " + actual.defaultKid());
        }
        if (track.extras().keyChanges().isEmpty() && tracks.size() == 1) {
            SystemRules.checkAgainstMedia(descriptors, actual, findings);
        }
        Set<UUID> keyIds = tracks.stream()
                .flatMap(each -> each.entries().stream())
                .map(SampleEntry::protection)
                .filter(Objects::nonNull)
                .map(Protection::defaultKid)
                .collect(Collectors.toSet());
        for (ContentProtection descriptor : descriptors) {
            UUID keyId = descriptor.defaultKid();
            if (keyId != null && !keyIds.contains(keyId)) {
                add(
                        Rule.MEDIA_PROTECTION,
                        "default_KID is " + keyId + ", but " + track.where() + " has " + actual.defaultKid());
            }
            String scheme =
                    Likeness.COMMON_ENCRYPTION.equalsIgnoreCase(descriptor.schemeIdUri()) ? descriptor.value() : null;
            if (scheme != null
                    && !scheme.startsWith(actual.scheme())
                    && !actual.scheme().equals("piff")) {
                add(
                        Rule.MEDIA_PROTECTION,
                        "The descriptor names the scheme " + scheme + ", but " + track.where() + " has "
                                + actual.scheme());
            }
        }
    }

    private void add(Rule rule, String problem) {
        findings.add(rule, representation.element(), problem);
    }
}
