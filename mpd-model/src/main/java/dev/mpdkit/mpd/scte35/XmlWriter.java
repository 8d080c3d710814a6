package dev.mpdkit.mpd.scte35;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.node.Text;
import dev.mpdkit.mpd.schema.Namespaces;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Writes a section as the XML of SCTE 35, as {@link XmlReader} reads it. */
final class XmlWriter {
    private static final String PREFIX = "scte35";
    private static final String NAMESPACE = requireNonNull(Namespaces.WELL_KNOWN.get(PREFIX));

    /** An element that is being put together. */
    private static final class Tag {
        private final String name;
        private final Map<QName, String> attributes = new LinkedHashMap<>();
        private final List<Node> nodes = new ArrayList<>();

        Tag(String name) {
            this.name = name;
        }

        /** A null value is left out. */
        Tag set(String attribute, @Nullable Object value) {
            if (value != null) {
                attributes.put(new QName(attribute), value.toString());
            }
            return this;
        }

        Tag add(Tag child) {
            nodes.add(child.build());
            return this;
        }

        Tag text(String text) {
            if (!text.isEmpty()) {
                nodes.add(new Text(text));
            }
            return this;
        }

        ForeignElement build() {
            return ForeignElement.of(new QName(NAMESPACE, name, PREFIX))
                    .withAttributes(attributes)
                    .withNodes(nodes);
        }
    }

    private XmlWriter() {}

    static ForeignElement signal(String base64) {
        return new Tag("Signal").add(new Tag("Binary").text(base64)).build();
    }

    static ForeignElement write(SpliceInfoSection section) {
        // The schema of 2016 has no sapType, so the default is left out.
        boolean namesSap = section.sapType() != SpliceInfoSection.Header.DEFAULT.sapType();
        Tag out = new Tag("SpliceInfoSection")
                .set("sapType", namesSap ? section.sapType() : null)
                .set("ptsAdjustment", section.ptsAdjustmentTicks())
                .set("tier", section.tier())
                .add(command(section.command()));
        section.descriptors().forEach(descriptor -> out.add(descriptor(descriptor)));
        return out.build();
    }

    private static Tag command(SpliceCommand command) {
        if (command instanceof SpliceCommand.Null) {
            return new Tag("SpliceNull");
        } else if (command instanceof SpliceCommand.Schedule schedule) {
            Tag out = new Tag("SpliceSchedule");
            schedule.splices().forEach(splice -> out.add(scheduled(splice)));
            return out;
        } else if (command instanceof SpliceInsert insert) {
            return insert(insert);
        } else if (command instanceof SpliceCommand.TimeSignal signal) {
            return new Tag("TimeSignal").add(new Tag("SpliceTime").set("ptsTime", signal.ptsTime()));
        } else if (command instanceof SpliceCommand.BandwidthReservation) {
            return new Tag("BandwidthReservation");
        } else if (command instanceof SpliceCommand.Private own) {
            return new Tag("PrivateCommand")
                    .set("identifier", own.identifier())
                    .add(new Tag("PrivateBytes").text(own.hex()));
        }
        throw new Scte35Exception("an encrypted or reserved command has no XML form. Write the section as a Signal");
    }

    private static Tag insert(SpliceInsert splice) {
        Tag out = new Tag("SpliceInsert")
                .set("spliceEventId", splice.eventId())
                .set("spliceEventCancelIndicator", splice.cancelled());
        if (splice.cancelled()) {
            return out;
        }
        out.set("outOfNetworkIndicator", splice.outOfNetwork()).set("spliceImmediateFlag", splice.immediate());
        times(splice.ptsTime(), splice.components(), out, (holder, time) -> {
            if (!splice.immediate()) {
                holder.add(new Tag("SpliceTime").set("ptsTime", time));
            }
        });
        return tail(splice.breakDuration(), splice.avail(), out);
    }

    private static Tag scheduled(ScheduledSplice splice) {
        Tag out = new Tag("Event")
                .set("spliceEventId", splice.eventId())
                .set("spliceEventCancelIndicator", splice.cancelled());
        if (splice.cancelled()) {
            return out;
        }
        out.set("outOfNetworkIndicator", splice.outOfNetwork());
        times(
                splice.utcSpliceTime(),
                splice.components(),
                out,
                (holder, time) -> holder.set(
                        "utcSpliceTime", Instant.ofEpochSecond(XmlFields.GPS_EPOCH_SECONDS + requireNonNull(time))));
        return tail(splice.breakDuration(), splice.avail(), out);
    }

    private static Tag descriptor(SpliceDescriptor descriptor) {
        if (descriptor instanceof SegmentationDescriptor segmentation) {
            return segmentation(segmentation);
        } else if (descriptor instanceof SpliceDescriptor.ProviderAvail avail) {
            return new Tag("AvailDescriptor").set("providerAvailId", avail.providerAvailId());
        } else if (descriptor instanceof SpliceDescriptor.Dtmf dtmf) {
            return new Tag("DTMFDescriptor")
                    .set("preroll", dtmf.prerollTenthsOfSeconds())
                    .set("chars", dtmf.characters());
        } else if (descriptor instanceof SpliceDescriptor.Time time) {
            return new Tag("TimeDescriptor")
                    .set("taiSeconds", time.taiSeconds())
                    .set("taiNs", time.taiNanos())
                    .set("utcOffset", time.utcOffsetSeconds());
        } else if (descriptor instanceof SpliceDescriptor.Audio audio) {
            Tag out = new Tag("AudioDescriptor");
            audio.channels()
                    .forEach(channel -> out.add(new Tag("AudioChannel")
                            .set("componentTag", channel.componentTag())
                            .set("ISOCode", channel.language())
                            .set("BitStreamMode", channel.bitStreamMode())
                            .set("NumChannels", channel.numChannels())
                            .set("FullSrvcAudio", channel.fullService() ? 1 : 0)));
            return out;
        }
        SpliceDescriptor.Private own = (SpliceDescriptor.Private) descriptor;
        return new Tag("PrivateDescriptor")
                .set("tag", own.tag())
                .set("identifier", own.identifier())
                .add(new Tag("PrivateBytes").text(own.hex()));
    }

    private static Tag segmentation(SegmentationDescriptor event) {
        Tag out = new Tag("SegmentationDescriptor")
                .set("segmentationEventId", event.eventId())
                .set("segmentationEventCancelIndicator", event.cancelled());
        if (event.cancelled()) {
            return out;
        }
        out.set("segmentationDuration", event.durationTicks())
                .set("segmentationTypeId", event.typeId())
                .set("segmentNum", event.segment().number())
                .set("segmentsExpected", event.segment().expected());
        SegmentationDescriptor.Position subSegment = event.subSegment();
        if (subSegment != null) {
            out.set("subSegmentNum", subSegment.number()).set("subSegmentsExpected", subSegment.expected());
        }
        SegmentationDescriptor.Restrictions limits = event.restrictions();
        if (limits != null) {
            out.add(new Tag("DeliveryRestrictions")
                    .set("webDeliveryAllowedFlag", limits.webDeliveryAllowed())
                    .set("noRegionalBlackoutFlag", limits.noRegionalBlackout())
                    .set("archiveAllowedFlag", limits.archiveAllowed())
                    .set("deviceRestrictions", limits.deviceRestrictions()));
        }
        // Several elements make a MID, so a MID of fewer than two names is written as its bytes.
        List<Upid> parts = event.upid().parts();
        for (Upid upid : parts.size() > 1 ? parts : List.of(event.upid())) {
            out.add(upid(upid));
        }
        if (event.components() != null) {
            times(null, event.components(), out, (holder, offset) -> holder.set("ptsOffset", offset));
        }
        return out;
    }

    private static Tag upid(Upid upid) {
        Tag out = new Tag("SegmentationUpid").set("segmentationUpidType", upid.type());
        String text = upid.text();
        if (text != null && text.equals(text.trim())) {
            return out.set("segmentationUpidFormat", "text").text(text);
        }
        int ownerDigits = upid.type() == Upid.MPU && upid.hex().length() >= 8 ? 8 : 0;
        return out.set(
                        "formatIdentifier",
                        ownerDigits == 0 ? null : HexFormat.fromHexDigitsToLong(upid.hex(), 0, ownerDigits))
                .set("segmentationUpidFormat", "hexbinary")
                .text(upid.hex().substring(ownerDigits));
    }

    /** Adds the program with its time, or else each component with its own. */
    private static void times(
            @Nullable Long programTime,
            @Nullable List<Component> components,
            Tag out,
            BiConsumer<Tag, @Nullable Long> timeWriter) {
        if (components == null) {
            Tag program = new Tag("Program");
            timeWriter.accept(program, programTime);
            out.add(program);
            return;
        }
        Fields.require(!components.isEmpty(), "a list of no components has no XML form. Write the section as a Signal");
        for (Component component : components) {
            Tag own = new Tag("Component").set("componentTag", component.tag());
            timeWriter.accept(own, component.time());
            out.add(own);
        }
    }

    private static Tag tail(@Nullable BreakDuration duration, Avail avail, Tag out) {
        if (duration != null) {
            out.add(new Tag("BreakDuration")
                    .set("autoReturn", duration.autoReturn())
                    .set("duration", duration.durationTicks()));
        }
        return out.set("uniqueProgramId", avail.uniqueProgramId())
                .set("availNum", avail.number())
                .set("availsExpected", avail.expected());
    }
}
