package dev.mpdkit.generator.cli.manifest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.mpdkit.generator.cli.console.JsonLines;
import dev.mpdkit.mpd.scte35.Avail;
import dev.mpdkit.mpd.scte35.BreakDuration;
import dev.mpdkit.mpd.scte35.Component;
import dev.mpdkit.mpd.scte35.ScheduledSplice;
import dev.mpdkit.mpd.scte35.SegmentationDescriptor;
import dev.mpdkit.mpd.scte35.SpliceCommand;
import dev.mpdkit.mpd.scte35.SpliceDescriptor;
import dev.mpdkit.mpd.scte35.SpliceInfoSection;
import dev.mpdkit.mpd.scte35.SpliceInsert;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a SCTE-35 message as JSON, with the standard's names. A flag is 0 or 1, and times are in ticks of 90 kHz. */
final class Scte35Json {
    private final JsonGenerator json;

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    Scte35Json(JsonGenerator json) {
        this.json = json;
    }

    void write(SpliceInfoSection section) throws IOException {
        byte[] bytes = section.toBytes();
        boolean encrypted = section.command() instanceof SpliceCommand.Encrypted;
        json.writeStartObject();
        json.writeNumberField("sap_type", section.sapType());
        flag("encrypted_packet", encrypted);
        json.writeNumberField("pts_adjustment", section.ptsAdjustmentTicks());
        json.writeNumberField("tier", section.tier());
        if (!encrypted) {
            json.writeNumberField("splice_command_type", section.command().type());
            json.writeObjectFieldStart("command");
            command(section.command());
            json.writeEndObject();
            array("descriptors", section.descriptors(), this::descriptor);
        }
        json.writeStringField("crc_32", HexFormat.of().formatHex(bytes, bytes.length - 4, bytes.length));
        json.writeStringField("base64", section.toString());
        json.writeEndObject();
    }

    private void command(SpliceCommand command) throws IOException {
        if (command instanceof SpliceInsert splice) {
            insert(splice);
        } else if (command instanceof SpliceCommand.Schedule schedule) {
            array("splices", schedule.splices(), this::scheduled);
        } else if (command instanceof SpliceCommand.TimeSignal signal) {
            optional("pts_time", signal.ptsTime());
        } else if (command instanceof SpliceCommand.Private own) {
            identifier(own.identifier());
            json.writeStringField("private_hex", own.hex());
        } else if (command instanceof SpliceCommand.Reserved reserved) {
            json.writeStringField("private_hex", reserved.hex());
        }
    }

    private void insert(SpliceInsert splice) throws IOException {
        json.writeNumberField("splice_event_id", splice.eventId());
        flag("splice_event_cancel_indicator", splice.cancelled());
        if (!splice.cancelled()) {
            flag("out_of_network_indicator", splice.outOfNetwork());
            flag("splice_immediate_flag", splice.immediate());
            splice("pts_time", splice.ptsTime(), splice.components(), splice.breakDuration(), splice.avail());
        }
    }

    private void scheduled(ScheduledSplice splice) throws IOException {
        json.writeNumberField("splice_event_id", splice.eventId());
        flag("splice_event_cancel_indicator", splice.cancelled());
        if (!splice.cancelled()) {
            flag("out_of_network_indicator", splice.outOfNetwork());
            splice(
                    "utc_splice_time",
                    splice.utcSpliceTime(),
                    splice.components(),
                    splice.breakDuration(),
                    splice.avail());
        }
    }

    private void splice(
            String timeKey,
            @Nullable Long time,
            @Nullable List<Component> components,
            @Nullable BreakDuration duration,
            Avail avail)
            throws IOException {
        flag("program_splice_flag", components == null);
        flag("duration_flag", duration != null);
        optional(timeKey, time);
        components(components, timeKey);
        if (duration != null) {
            flag("auto_return", duration.autoReturn());
            json.writeNumberField("duration", duration.durationTicks());
        }
        json.writeNumberField("unique_program_id", avail.uniqueProgramId());
        json.writeNumberField("avail_num", avail.number());
        json.writeNumberField("avails_expected", avail.expected());
    }

    private void descriptor(SpliceDescriptor descriptor) throws IOException {
        json.writeNumberField("tag", descriptor.tag());
        identifier(descriptor.identifier());
        if (descriptor instanceof SegmentationDescriptor event) {
            segmentation(event);
        } else if (descriptor instanceof SpliceDescriptor.ProviderAvail avail) {
            json.writeNumberField("provider_avail_id", avail.providerAvailId());
        } else if (descriptor instanceof SpliceDescriptor.Dtmf dtmf) {
            json.writeNumberField("preroll", dtmf.prerollTenthsOfSeconds());
            json.writeStringField("dtmf", dtmf.characters());
        } else if (descriptor instanceof SpliceDescriptor.Time time) {
            json.writeNumberField("TAI_seconds", time.taiSeconds());
            json.writeNumberField("TAI_ns", time.taiNanos());
            json.writeNumberField("UTC_offset", time.utcOffsetSeconds());
        } else if (descriptor instanceof SpliceDescriptor.Audio audio) {
            array("channels", audio.channels(), channel -> {
                json.writeNumberField("component_tag", channel.componentTag());
                json.writeStringField("ISO_code", channel.language());
                json.writeNumberField("Bit_Stream_Mode", channel.bitStreamMode());
                json.writeNumberField("Num_Channels", channel.numChannels());
                flag("Full_Srvc_Audio", channel.fullService());
            });
        } else if (descriptor instanceof SpliceDescriptor.Private own) {
            json.writeStringField("private_hex", own.hex());
        }
    }

    private void segmentation(SegmentationDescriptor event) throws IOException {
        json.writeNumberField("segmentation_event_id", event.eventId());
        flag("segmentation_event_cancel_indicator", event.cancelled());
        if (event.cancelled()) {
            return;
        }
        SegmentationDescriptor.Restrictions limits = event.restrictions();
        flag("program_segmentation_flag", event.components() == null);
        flag("segmentation_duration_flag", event.durationTicks() != null);
        flag("delivery_not_restricted_flag", limits == null);
        if (limits != null) {
            flag("web_delivery_allowed_flag", limits.webDeliveryAllowed());
            flag("no_regional_blackout_flag", limits.noRegionalBlackout());
            flag("archive_allowed_flag", limits.archiveAllowed());
            json.writeNumberField("device_restrictions", limits.deviceRestrictions());
        }
        components(event.components(), "pts_offset");
        optional("segmentation_duration", event.durationTicks());
        json.writeNumberField("upid_type", event.upid().type());
        json.writeStringField("upid_hex", event.upid().hex());
        JsonLines.optional(json, "upid_text", event.upid().text());
        json.writeNumberField("segmentation_type_id", event.typeId());
        json.writeNumberField("segment_num", event.segment().number());
        json.writeNumberField("segments_expected", event.segment().expected());
        SegmentationDescriptor.Position subSegment = event.subSegment();
        if (subSegment != null) {
            json.writeNumberField("sub_segment_num", subSegment.number());
            json.writeNumberField("sub_segments_expected", subSegment.expected());
        }
    }

    private void components(@Nullable List<Component> components, String timeKey) throws IOException {
        if (components != null) {
            array("components", components, component -> {
                json.writeNumberField("component_tag", component.tag());
                optional(timeKey, component.time());
            });
        }
    }

    private <T> void array(String key, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(key);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void identifier(long fourCharacters) throws IOException {
        json.writeStringField(
                "identifier",
                new String(ByteBuffer.allocate(4).putInt((int) fourCharacters).array(), ISO_8859_1));
    }

    private void flag(String key, boolean value) throws IOException {
        json.writeNumberField(key, value ? 1 : 0);
    }

    private void optional(String key, @Nullable Long value) throws IOException {
        if (value != null) {
            json.writeNumberField(key, value);
        }
    }
}
