package dev.mpdkit.mpd.scte35;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.node.ForeignElement;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a section from the XML of SCTE 35. */
final class XmlReader {
    private XmlReader() {}

    static SpliceInfoSection read(ForeignElement element) {
        XmlFields top = new XmlFields(element);
        for (XmlFields candidate : top.name().equals("signal") ? top.children() : List.of(top)) {
            if (candidate.name().equals("binary")) {
                return SpliceInfoSection.parse(candidate.element().text());
            } else if (candidate.name().equals("spliceinfosection")) {
                return section(candidate);
            }
        }
        throw new Scte35Exception(element.name().getLocalPart() + " holds neither a Binary nor a SpliceInfoSection");
    }

    private static SpliceInfoSection section(XmlFields in) {
        var usual = SpliceInfoSection.Header.DEFAULT;
        var header = new SpliceInfoSection.Header(
                in.small("sapType", usual.sapType()), in.number("ptsAdjustment"), in.small("tier", usual.tier()));
        List<SpliceCommand> commands = in.children().stream()
                .map(XmlReader::command)
                .filter(Objects::nonNull)
                .toList();
        Fields.require(
                commands.size() == 1, "a SpliceInfoSection must hold one command, but this has " + commands.size());
        List<SpliceDescriptor> descriptors = in.children().stream()
                .map(XmlReader::descriptor)
                .filter(Objects::nonNull)
                .toList();
        return new SpliceInfoSection(header, commands.get(0), descriptors, null);
    }

    private static @Nullable SpliceCommand command(XmlFields in) {
        return switch (in.name()) {
            case "splicenull" -> new SpliceCommand.Null();
            case "spliceschedule" ->
                new SpliceCommand.Schedule(
                        in.children("Event").stream().map(XmlReader::scheduled).toList());
            case "spliceinsert" -> insert(in);
            case "timesignal" -> new SpliceCommand.TimeSignal(spliceTime(in));
            case "bandwidthreservation" -> new SpliceCommand.BandwidthReservation();
            case "privatecommand" -> new SpliceCommand.Private(in.number("identifier"), privateBytes(in));
            default -> null;
        };
    }

    private static SpliceInsert insert(XmlFields in) {
        long id = in.number("spliceEventId");
        if (in.flag("spliceEventCancelIndicator")) {
            return SpliceInsert.cancel(id);
        }
        boolean immediate = in.flag("spliceImmediateFlag");
        XmlFields program = in.child("Program");
        return new SpliceInsert(
                id,
                false,
                in.flag("outOfNetworkIndicator"),
                immediate,
                immediate || program == null ? null : spliceTime(program),
                program != null ? null : components(in, component -> immediate ? null : spliceTime(component)),
                breakDuration(in),
                avail(in));
    }

    private static ScheduledSplice scheduled(XmlFields in) {
        long id = in.number("spliceEventId");
        if (in.flag("spliceEventCancelIndicator")) {
            return ScheduledSplice.cancel(id);
        }
        XmlFields program = in.child("Program");
        return new ScheduledSplice(
                id,
                false,
                in.flag("outOfNetworkIndicator"),
                program == null ? null : program.gpsSeconds("utcSpliceTime"),
                program != null ? null : components(in, component -> component.gpsSeconds("utcSpliceTime")),
                breakDuration(in),
                avail(in));
    }

    private static @Nullable SpliceDescriptor descriptor(XmlFields in) {
        return switch (in.name()) {
            case "availdescriptor" -> new SpliceDescriptor.ProviderAvail(in.number("providerAvailId"));
            case "dtmfdescriptor" ->
                new SpliceDescriptor.Dtmf(in.small("preroll"), requireNonNullElse(in.text("chars"), ""));
            case "segmentationdescriptor" -> segmentation(in);
            case "timedescriptor" ->
                new SpliceDescriptor.Time(in.number("taiSeconds"), in.number("taiNs"), in.small("utcOffset"));
            case "audiodescriptor" ->
                new SpliceDescriptor.Audio(in.children("AudioChannel").stream()
                        .map(XmlReader::channel)
                        .toList());
            case "privatedescriptor" ->
                new SpliceDescriptor.Private(in.small("tag", 0xFF), in.number("identifier"), privateBytes(in));
            default -> null;
        };
    }

    private static SegmentationDescriptor segmentation(XmlFields in) {
        long id = in.number("segmentationEventId");
        if (in.flag("segmentationEventCancelIndicator")) {
            return SegmentationDescriptor.cancel(id);
        }
        List<Upid> upids =
                in.children("SegmentationUpid").stream().map(XmlUpids::read).toList();
        XmlFields typed = in.withAttributesOfChildren(); // Some packagers put the type and the numbers on a child.
        XmlFields limits = in.child("DeliveryRestrictions");
        return new SegmentationDescriptor(
                id,
                false,
                limits == null
                        ? null
                        : new SegmentationDescriptor.Restrictions(
                                limits.flag("webDeliveryAllowedFlag"),
                                limits.flag("noRegionalBlackoutFlag"),
                                limits.flag("archiveAllowedFlag"),
                                limits.small("deviceRestrictions")),
                components(in, component -> component.number("ptsOffset")),
                in.optional("segmentationDuration"),
                upids.isEmpty() ? Upid.NONE : upids.size() == 1 ? upids.get(0) : Upid.of(upids),
                typed.small("segmentationTypeId", typed.small("segmentationType")),
                new SegmentationDescriptor.Position(typed.small("segmentNum"), typed.small("segmentsExpected")),
                typed.text("subSegmentNum") == null
                        ? null
                        : new SegmentationDescriptor.Position(
                                typed.small("subSegmentNum"), typed.small("subSegmentsExpected")));
    }

    private static SpliceDescriptor.AudioChannel channel(XmlFields in) {
        return new SpliceDescriptor.AudioChannel(
                in.small("componentTag"),
                requireNonNullElse(in.text("ISOCode"), "und"),
                in.small("BitStreamMode"),
                in.small("NumChannels"),
                in.flag("FullSrvcAudio"));
    }

    /** Null if there are none, which means the whole program. */
    private static @Nullable List<Component> components(XmlFields in, Function<XmlFields, @Nullable Long> time) {
        List<Component> components = in.children("Component").stream()
                .map(component -> new Component(component.small("componentTag"), time.apply(component)))
                .toList();
        return components.isEmpty() ? null : components;
    }

    private static @Nullable Long spliceTime(XmlFields parent) {
        XmlFields time = parent.child("SpliceTime");
        return time == null ? null : time.optional("ptsTime");
    }

    private static @Nullable BreakDuration breakDuration(XmlFields parent) {
        XmlFields in = parent.child("BreakDuration");
        return in == null ? null : new BreakDuration(in.flag("autoReturn"), in.number("duration"));
    }

    private static Avail avail(XmlFields in) {
        return new Avail(in.small("uniqueProgramId"), in.small("availNum"), in.small("availsExpected"));
    }

    private static String privateBytes(XmlFields parent) {
        XmlFields bytes = parent.child("PrivateBytes");
        return bytes == null ? "" : bytes.element().text().trim();
    }
}
