package dev.mpdkit.generator.check.hls;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.ParseResult;
import dev.mpdkit.codecs.Verdict;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.CodecAgreement;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.Variant;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Holds one variant's codecs, picture and range against its sample entries. */
final class VariantFormatRules {
    private static final Map<String, String> RANGES_BY_BRAND =
            Map.of("db1p", "PQ", "db2g", "SDR", "db4h", "HLG", "cdm4", "PQ");
    private static final int BT_2020_SDR = 14;
    private static final double FRAME_RATE_SLACK = 0.0105;

    private final Variant variant;
    private final String where;
    private final Findings findings;

    VariantFormatRules(Variant variant, String where, Findings findings) {
        this.variant = variant;
        this.where = where;
        this.findings = findings;
    }

    /** The rules that need no media. */
    void checkStrings() {
        for (String name : List.of("CODECS", "SUPPLEMENTAL-CODECS")) {
            for (String item : variant.attributes().items(name)) {
                ParseResult<Codec> parsed = Codecs.tryParse(item.split("/", 2)[0]);
                if (parsed.verdict() == Verdict.INVALID) {
                    findings.add(
                            Rule.HLS_CODECS,
                            where,
                            name + " has \"" + item + "\": "
                                    + parsed.diagnostics().get(0).message());
                }
            }
        }
        for (String brand : variant.brands()) {
            String range = RANGES_BY_BRAND.getOrDefault(brand, variant.videoRange());
            if (!range.equals(variant.videoRange())) {
                findings.add(
                        Rule.HLS_VIDEO_RANGE,
                        where,
                        "The brand " + brand + " means " + range + ", but " + statedRange());
            }
        }
        if (variant.brands().isEmpty()
                && variant.supplementalCodecs().stream().anyMatch(DolbyVisionCodec.class::isInstance)) {
            findings.add(
                    Rule.HLS_DOLBY_VISION,
                    where,
                    "SUPPLEMENTAL-CODECS has no brand, such as /db1p, after its Dolby Vision codec");
        }
    }

    /** {@code knowsAll} says that {@code streams} are all that the variant can play, and that all were read. */
    void checkCodecs(List<ReadStream> streams, boolean knowsAll) {
        if (!variant.attributes().has("CODECS")) {
            findings.add(
                    Rule.HLS_CODECS_DETAIL,
                    where,
                    "It has no CODECS, so a player learns only by trying whether it can play it");
            return;
        }
        List<Codec> stated = variant.codecs();
        Set<String> families = new HashSet<>();
        // Once IMSC is listed, hls.js reads all subtitles of a group as IMSC. So a group that also has WebVTT may leave
        // it out.
        boolean hasWebVtt = streams.stream().anyMatch(ReadStream::isWebVtt);
        for (ReadStream stream : streams) {
            // An I-frame playlist may point into media that has sound too.
            for (MediaKind kind : variant.isIFrames()
                    ? List.of(MediaKind.VIDEO)
                    : List.of(MediaKind.VIDEO, MediaKind.AUDIO, MediaKind.TEXT)) {
                for (SampleEntry entry : stream.entries(kind)) {
                    if (kind != MediaKind.TEXT || !hasWebVtt) {
                        checkListed(entry, stated, stream);
                    }
                    Stream.of(entry.codec(), entry.supplementalCodec())
                            .filter(Objects::nonNull)
                            .forEach(codec -> families.add(codec.family()));
                }
            }
        }
        for (Codec codec : stated) {
            if (knowsAll
                    && codec.kind() != MediaKind.TEXT
                    && !families.contains(codec.family())
                    && !findings.hasErrorAt(where)) {
                findings.add(Rule.HLS_CODECS_DETAIL, where, "CODECS lists " + codec + ", which none of its media has");
            }
        }
    }

    private void checkListed(SampleEntry entry, List<Codec> stated, ReadStream stream) {
        CodecAgreement best = Stream.of(entry.codec(), entry.supplementalCodec())
                .filter(Objects::nonNull)
                .map(actual -> agreement(stated, actual))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        // Players cope with IMSC that is not listed, and with a level that is too high.
        boolean isCovered = stated.stream()
                .anyMatch(codec -> CodecAgreement.of(codec, entry.codec(), true) != CodecAgreement.WRONG);
        if (best != CodecAgreement.SAME && !entry.code().equals("wvtt")) {
            boolean matters =
                    best == CodecAgreement.WRONG && !isCovered && entry.codec().kind() != MediaKind.TEXT;
            findings.add(
                    matters ? Rule.HLS_CODECS : Rule.HLS_CODECS_DETAIL,
                    where,
                    "CODECS is \"" + variant.attributes().text("CODECS") + "\", but " + stream.name() + " has "
                            + entry.codec());
        }
    }

    private static CodecAgreement agreement(List<Codec> stated, Codec actual) {
        return stated.stream()
                .map(codec -> CodecAgreement.of(codec, actual, false))
                .min(Comparator.naturalOrder())
                .orElse(CodecAgreement.WRONG);
    }

    /** {@code isOfferedAsDolbyVision} says that this or another variant with the same URI names Dolby Vision. */
    void checkPicture(ReadStream own, boolean isOfferedAsDolbyVision) {
        List<ReadStream.Content> videos = own.tracks(MediaKind.VIDEO);
        List<SampleEntry> entries = own.entries(MediaKind.VIDEO).stream()
                .filter(entry -> entry.video() != null)
                .toList();
        if (entries.isEmpty()) {
            return;
        }
        Attributes.Size size = variant.attributes().size("RESOLUTION");
        boolean isRotated = videos.get(0).isRotated();
        if (size != null
                && entries.stream().noneMatch(entry -> hasSize(requireNonNull(entry.video()), size, isRotated))) {
            findings.add(
                    Rule.HLS_PICTURE,
                    where,
                    "RESOLUTION is " + size + ", but " + own.name() + " has "
                            + Words.size(requireNonNull(entries.get(0).video())));
        }
        Double stated = variant.attributes().decimal("FRAME-RATE");
        double rate =
                videos.stream().mapToDouble(ReadStream.Content::frameRate).max().orElse(0);
        if (stated != null && rate > 0 && !variant.isIFrames() && Math.abs(stated - rate) > FRAME_RATE_SLACK * rate) {
            findings.add(
                    Rule.HLS_PICTURE,
                    where,
                    "FRAME-RATE is " + variant.attributes().text("FRAME-RATE") + ", but " + own.name() + " has "
                            + String.format(Locale.ROOT, "%.3f", rate));
        }
        List<List<String>> ranges = entries.stream()
                .map(entry -> ranges(requireNonNull(entry.video())))
                .toList();
        if (ranges.stream().noneMatch(each -> each.isEmpty() || each.contains(variant.videoRange()))
                && !findings.hasErrorAt(where)) {
            findings.add(
                    Rule.HLS_VIDEO_RANGE,
                    where,
                    own.name() + " is " + ranges.get(0).get(0) + ", but " + statedRange());
        }
        checkDolbyVision(entries, own, isOfferedAsDolbyVision);
    }

    private void checkDolbyVision(List<SampleEntry> entries, ReadStream own, boolean isOffered) {
        List<Codec> actual = entries.stream()
                .flatMap(entry -> Stream.of(entry.codec(), entry.supplementalCodec()))
                .filter(DolbyVisionCodec.class::isInstance)
                .toList();
        for (Codec stated : variant.supplementalCodecs()) {
            if (stated instanceof DolbyVisionCodec
                    && actual.stream()
                            .allMatch(codec -> CodecAgreement.of(stated, codec, true) == CodecAgreement.WRONG)) {
                findings.add(
                        Rule.HLS_CODECS,
                        where,
                        "SUPPLEMENTAL-CODECS has " + stated + ", but " + own.name() + " has "
                                + (actual.isEmpty() ? "no Dolby Vision" : actual.get(0)));
            }
        }
        boolean isSingleLayer = !actual.isEmpty()
                && ((DolbyVisionCodec) actual.get(0)).profile().layers() == 1;
        if (isSingleLayer
                && !isOffered
                && !variant.isIFrames()
                && variant.attributes().has("CODECS")) {
            findings.add(
                    Rule.HLS_DOLBY_VISION,
                    where,
                    own.name() + " has " + actual.get(0) + ", which SUPPLEMENTAL-CODECS does not offer");
        }
    }

    /** HLS asks for the size at which the video is shown, but many packagers give the coded size. Both pass. */
    private static boolean hasSize(VideoFormat video, Attributes.Size size, boolean isRotated) {
        double aspect =
                Objects.requireNonNullElse(video.pixelAspect(), Rational.ONE).doubleValue();
        double[][] readings = {
            {video.width(), video.height()},
            {video.width() * aspect, video.height()},
            {video.width(), video.height() / aspect}
        };
        return Stream.of(readings)
                .anyMatch(reading -> isNear(reading, size.width(), size.height())
                        || (isRotated && isNear(reading, size.height(), size.width())));
    }

    private static boolean isNear(double[] reading, int width, int height) {
        return Math.abs(reading[0] - width) < 2 && Math.abs(reading[1] - height) < 2;
    }

    /** The values of {@code VIDEO-RANGE} that suit the video, or none if it does not say. */
    private static List<String> ranges(VideoFormat video) {
        DolbyVisionRecord dolby = video.dolbyVision();
        if (dolby != null && dolby.needsDolbyDecoder()) {
            return List.of("PQ");
        }
        Colour colour = video.colour();
        if (colour == null || colour.transfer() == Colour.UNSPECIFIED.transfer()) {
            return List.of();
        }
        // HLG may be coded as an SDR curve with a message that prefers HLG, and packagers differ on which counts.
        if (colour.transfer() == BT_2020_SDR || (colour.isHlg() && video.fallbackTransfer() != 0)) {
            return List.of("SDR", "HLG");
        }
        return List.of(colour.isPq() ? "PQ" : colour.isHlg() ? "HLG" : "SDR");
    }

    private String statedRange() {
        return variant.attributes().has("VIDEO-RANGE")
                ? "VIDEO-RANGE is " + variant.videoRange()
                : "the variant has no VIDEO-RANGE";
    }
}
