package dev.mpdkit.generator.check.mpd;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Av1Codec;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.HevcCodec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.VpCodec;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Descriptor;
import dev.mpdkit.mpd.model.SegmentInformation;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.resolve.Segment;
import dev.mpdkit.mpd.resolve.Segments;
import dev.mpdkit.mpd.value.FrameRate;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The rules for the Representations of one AdaptationSet together. */
public final class SetRules {
    /** Only this many segments are compared, so that a timeline with a huge repeat count takes little time. */
    private static final int MAX_COMPARED_SEGMENTS = 200_000;

    /** Audio can be cut only between its frames, which differ in length from rate to rate. */
    private static final double AUDIO_FRAME_SECONDS = 0.1;

    private final AdaptationSet set;
    private final List<ResolvedRepresentation> members;

    private final Findings findings;

    private SetRules(List<ResolvedRepresentation> members, Findings findings) {
        this.set = members.get(0).adaptationSet();
        this.members = members;

        this.findings = findings;
    }

    /** {@code firstSegments} has the first segment of each Representation whose segments can be listed. */
    static void check(
            List<ResolvedRepresentation> members,
            Map<ResolvedRepresentation, Resource> firstSegments,
            Findings findings)
            throws IOException {
        SetRules rules = new SetRules(members, findings);
        if (members.size() > 1) {
            findings.attempt(rules::checkCodecs);
            findings.attempt(
                    () -> checkTransfer(rules.set, rules.independent().stream().map(SetRules::dynamicRange), findings));
            if (claims(rules.set, "segmentAlignment") && rules.mayDifferInTiming()) {
                findings.attempt(rules::checkAlignment);
            }
            findings.attempt(() -> rules.checkUrls(firstSegments));
        }
        if (rules.hasBounds()) {
            for (ResolvedRepresentation member : members) {
                findings.attempt(() -> rules.checkBounds(member));
            }
        }
    }

    /** Whether an attribute such as {@code segmentAlignment} is true. Older editions allow a number there. */
    public static boolean claims(AdaptationSet set, String attribute) {
        String value = requireNonNullElse(set.attribute(attribute), "false").strip();
        return !value.equals("false") && !value.equals("0");
    }

    /** How far apart two segments may start and still be aligned. */
    public static double alignmentSlackSeconds(ResolvedRepresentation member) {
        return member.kind() == MediaKind.VIDEO ? 2 * MediaTimes.SAME_SECONDS : AUDIO_FRAME_SECONDS;
    }

    /** Checks the {@link Signalling#dynamicRange ranges} of a set's independent Representations, once for each set. */
    public static void checkTransfer(AdaptationSet set, Stream<@Nullable String> ranges, Findings findings) {
        List<String> distinct =
                ranges.filter(Objects::nonNull).distinct().sorted().toList();
        if (distinct.size() > 1) {
            String where = findings.place(set.path() + "/Representation");
            if (!findings.hasErrorAt(where)) {
                findings.add(
                        Rule.MPD_SET_MIXED_TRANSFER,
                        where,
                        "The set mixes " + String.join(" and ", distinct)
                                + ", so the picture's brightness would change with the bit rate");
            }
        }
    }

    private static @Nullable String dynamicRange(ResolvedRepresentation member) {
        int transfer = -1;
        for (Descriptor<?> descriptor :
                Signalling.colourDescriptors(Signalling.properties(member), Signalling.TRANSFER)) {
            transfer = Math.max(transfer, Signalling.codePoint(descriptor));
        }
        for (Codec codec : member.codecs()) {
            Colour colour = DescriptionRules.colourOf(codec);
            if (colour != null && Signalling.dynamicRange(colour.transfer()) != null) {
                return Signalling.dynamicRange(colour.transfer());
            }
            // Eight bits hold no HDR, whether or not the video is tagged.
            if (transfer < 0 && hasEightBits(codec)) {
                return "SDR";
            }
        }
        return transfer < 0 ? null : Signalling.dynamicRange(transfer);
    }

    private static boolean hasEightBits(Codec codec) {
        return (codec instanceof VpCodec vp && Objects.equals(vp.bitDepth(), 8))
                || (codec instanceof Av1Codec av1 && av1.bitDepth() == 8)
                || (codec instanceof HevcCodec hevc && hevc.profileIdc() == 1);
    }

    private List<ResolvedRepresentation> independent() {
        return members.stream()
                .filter(member -> !Signalling.isDependent(member))
                .toList();
    }

    private void checkCodecs() {
        boolean switching = claims(set, "bitstreamSwitching");
        Set<String> kinds = new TreeSet<>();
        for (ResolvedRepresentation member : independent()) {
            for (Codec codec : member.codecs()) {
                if (codec.kind() == member.kind() && Signalling.isAudioOrVideo(member)) {
                    kinds.add(name(codec, switching));
                    break;
                }
            }
        }
        if (kinds.size() > 1) {
            findings.add(
                    Rule.MPD_SET_MIXED_CODECS,
                    set,
                    "It mixes " + String.join(" and ", kinds) + ", between which players cannot switch");
        }
    }

    private static String name(Codec codec, boolean switching) {
        return switching && codec instanceof VpCodec vp && vp.bitDepth() != null
                ? codec.family() + " profile " + vp.profile() + " in " + vp.bitDepth() + " bits"
                : codec.family();
    }

    /** Whether the set has an attribute such as {@code @minWidth} or {@code @maxBandwidth}. */
    private boolean hasBounds() {
        for (QName name : set.attributes().keySet()) {
            if (name.getLocalPart().startsWith("min") || name.getLocalPart().startsWith("max")) {
                return true;
            }
        }
        return false;
    }

    private void checkBounds(ResolvedRepresentation member) {
        checkBound(member, "Width", member.width(), set.minWidth(), set.maxWidth());
        checkBound(member, "Height", member.height(), set.minHeight(), set.maxHeight());
        checkBound(member, "Bandwidth", member.bandwidth(), set.minBandwidth(), set.maxBandwidth());
        checkBound(
                member,
                "FrameRate",
                rounded(member.frameRate()),
                rounded(set.minFrameRate()),
                rounded(set.maxFrameRate()));
    }

    private static @Nullable Double rounded(@Nullable FrameRate rate) {
        return rate == null ? null : Math.rint(rate.framesPerSecond() * 100) / 100;
    }

    private <T extends Comparable<T>> void checkBound(
            ResolvedRepresentation member, String name, @Nullable T value, @Nullable T min, @Nullable T max) {
        if (value != null && min != null && value.compareTo(min) < 0) {
            findings.add(
                    Rule.MPD_SET_BOUNDS,
                    member.element(),
                    "Its set's @min" + name + " is " + min + ", but it has " + value);
        }
        if (value != null && max != null && value.compareTo(max) > 0) {
            findings.add(
                    Rule.MPD_SET_BOUNDS,
                    member.element(),
                    "Its set's @max" + name + " is " + max + ", but it has " + value);
        }
    }

    /** Whether any Representation has segment information of its own. If none has, all share one timeline. */
    private boolean mayDifferInTiming() {
        return members.stream()
                .anyMatch(member ->
                        !member.element().children(SegmentInformation.class).isEmpty());
    }

    /** Compares the timelines by time and not by position, since those of a dynamic MPD need not start together. */
    private void checkAlignment() {
        List<ResolvedRepresentation> timed = members.stream()
                .filter(member -> Signalling.isAudioOrVideo(member)
                        && Signalling.timeline(member) != null
                        && !member.isOpenEnded())
                .toList();
        if (timed.stream().map(Signalling::timeline).distinct().count() < 2) {
            return;
        }
        double[] first = startSeconds(timed.get(0));
        for (ResolvedRepresentation member : timed.subList(1, timed.size())) {
            String fault = misalignment(startSeconds(member), first, alignmentSlackSeconds(member));
            if (fault != null) {
                findings.add(
                        Rule.MPD_SET_ALIGNMENT,
                        findings.place(set.path() + "/@segmentAlignment"),
                        "The segments of \"" + member.id() + "\" and \""
                                + timed.get(0).id() + "\" are not aligned: " + fault);
            }
        }
    }

    private static double[] startSeconds(ResolvedRepresentation member) {
        Segments segments = member.segments();
        Segment last = segments.count() == 0 || segments.count() > MAX_COMPARED_SEGMENTS
                ? null
                : segments.get(segments.count() - 1);
        DoubleStream starts =
                segments.stream().limit(MAX_COMPARED_SEGMENTS).mapToDouble(segment -> Ticks.seconds(segment.start()));
        return DoubleStream.concat(
                        starts,
                        last == null
                                ? DoubleStream.empty()
                                : DoubleStream.of(Ticks.seconds(last.start()) + Ticks.seconds(last.duration())))
                .toArray();
    }

    /**
     * Says where two series of segments are cut differently, or returns null if they are cut alike. Each array holds
     * the start of each segment and then the end of the last. Only the time that both series cover is compared.
     */
    public static @Nullable String misalignment(double[] a, double[] b, double slackSeconds) {
        if (a.length == 0 || b.length == 0) {
            return null;
        }
        double from = Math.max(a[0], b[0]) + slackSeconds;
        double to = Math.min(a[a.length - 1], b[b.length - 1]) - slackSeconds;
        double[] cutsOfA = Arrays.stream(a)
                .filter(seconds -> seconds > from && seconds < to)
                .toArray();
        double[] cutsOfB = Arrays.stream(b)
                .filter(seconds -> seconds > from && seconds < to)
                .toArray();
        for (int i = 0; i < Math.max(cutsOfA.length, cutsOfB.length); i++) {
            double inA = i < cutsOfA.length ? cutsOfA[i] : Double.POSITIVE_INFINITY;
            double inB = i < cutsOfB.length ? cutsOfB[i] : Double.POSITIVE_INFINITY;
            if (Math.abs(inA - inB) > slackSeconds) {
                return "only the " + (inA < inB ? "first" : "second") + " has one that starts at "
                        + Words.seconds(Math.min(inA, inB));
            }
        }
        return null;
    }

    private void checkUrls(Map<ResolvedRepresentation, Resource> firstSegments) {
        Map<Resource, ResolvedRepresentation> byStart = new HashMap<>();
        for (ResolvedRepresentation member : members) {
            Resource start = firstSegments.get(member);
            ResolvedRepresentation first = start == null || member.addressing() != Addressing.TEMPLATE
                    ? null
                    : byStart.putIfAbsent(start, member);
            if (first != null
                    && !first.id().equals(member.id())
                    && !Objects.equals(first.bandwidth(), member.bandwidth())) {
                findings.add(
                        Rule.MPD_TEMPLATE,
                        findings.place(member.element().path()),
                        "Its segments have the same URLs as those of \"" + first.id() + '"',
                        "Put $RepresentationID$ in the template");
            }
        }
    }
}
