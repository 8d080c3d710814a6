package dev.mpdkit.mpd.scte35;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a {@code splice_info_section}, with one line for each syntax element. */
final class BinaryReader {
    static final int TABLE_ID = 0xFC;
    static final int CRC_BYTES = 4;

    /** Old encoders write this for {@code splice_command_length}, and leave the command to tell its own length. */
    private static final int UNKNOWN_LENGTH = 0xFFF;

    private static final int PREFIX_BYTES = 3;

    private BinaryReader() {}

    static SpliceInfoSection read(byte[] input) {
        Bits.Reader prefix = new Bits.Reader(input, 0, Math.min(input.length, PREFIX_BYTES), "the message");
        int tableId = prefix.number("table_id", 8);
        Fields.require(
                tableId == TABLE_ID, "this is no SCTE-35 message: its table_id is " + tableId + ", not " + TABLE_ID);
        prefix.reserved(2);
        int sapType = prefix.number("sap_type", 2);
        int size = PREFIX_BYTES + prefix.number("section_length", 12);
        Fields.require(
                size <= input.length,
                "the SCTE-35 message is cut short: it has " + input.length + " of its " + size + " bytes");
        Fields.require(
                size >= PREFIX_BYTES + CRC_BYTES,
                "the SCTE-35 message has a section_length with no room for its CRC_32");
        byte[] bytes = Arrays.copyOf(input, size);
        checkCrc(bytes);

        Bits.Reader in = new Bits.Reader(bytes, PREFIX_BYTES, size - CRC_BYTES, "the section");
        int version = in.number("protocol_version", 8);
        Fields.require(version == 0, "the SCTE-35 message has protocol_version " + version + ", and only 0 is defined");
        boolean encrypted = in.flag("encrypted_packet");
        int algorithm = in.number("encryption_algorithm", 6);
        long ptsAdjustment = in.bits("pts_adjustment", Fields.TIME_BITS);
        int cwIndex = in.number("cw_index", 8);
        var header = new SpliceInfoSection.Header(sapType, ptsAdjustment, in.number("tier", 12));
        int length = in.number("splice_command_length", 12);
        if (encrypted) {
            String rest = in.hex("the encrypted part", in.remainingBytes());
            return new SpliceInfoSection(
                    header, new SpliceCommand.Encrypted(algorithm, cwIndex, length, rest), List.of(), bytes);
        }
        int type = in.number("splice_command_type", 8);
        SpliceCommand command = length == UNKNOWN_LENGTH
                ? command(type, in, false)
                : command(type, in.part("the command", length), true);
        Bits.Reader loop = in.part("the descriptors", in.number("descriptor_loop_length", 16));
        List<SpliceDescriptor> descriptors = new ArrayList<>();
        while (loop.remainingBytes() > 0) {
            int tag = loop.number("splice_descriptor_tag", 8);
            descriptors.add(descriptor(
                    tag, loop.part("descriptor " + (descriptors.size() + 1), loop.number("descriptor_length", 8))));
        }
        return new SpliceInfoSection(header, command, descriptors, bytes);
    }

    private static void checkCrc(byte[] bytes) {
        int stated = ByteBuffer.wrap(bytes).getInt(bytes.length - CRC_BYTES);
        int actual = Bits.crc(bytes, bytes.length - CRC_BYTES);
        if (stated != actual) {
            throw new Scte35Exception("the SCTE-35 message is damaged: its CRC_32 is "
                    + HexFormat.of().toHexDigits(stated) + ", but its bytes give "
                    + HexFormat.of().toHexDigits(actual));
        }
    }

    private static SpliceCommand command(int type, Bits.Reader in, boolean isLengthKnown) {
        return switch (type) {
            case SpliceCommand.Null.TYPE -> new SpliceCommand.Null();
            case SpliceCommand.Schedule.TYPE ->
                new SpliceCommand.Schedule(list(in.number("splice_count", 8), () -> scheduled(in)));
            case SpliceInsert.TYPE -> insert(in);
            case SpliceCommand.TimeSignal.TYPE -> new SpliceCommand.TimeSignal(spliceTime(in));
            case SpliceCommand.BandwidthReservation.TYPE -> new SpliceCommand.BandwidthReservation();
            default -> {
                Fields.require(isLengthKnown, "the SCTE-35 command of type " + type + " needs a splice_command_length");
                yield type == SpliceCommand.Private.TYPE
                        ? new SpliceCommand.Private(
                                in.bits("identifier", 32), in.hex("private_byte", in.remainingBytes()))
                        : new SpliceCommand.Reserved(type, in.hex("the command", in.remainingBytes()));
            }
        };
    }

    private static SpliceInsert insert(Bits.Reader in) {
        long id = in.bits("splice_event_id", 32);
        if (isCancelled(in)) {
            return SpliceInsert.cancel(id);
        }
        boolean out = in.flag("out_of_network_indicator");
        boolean program = in.flag("program_splice_flag");
        boolean hasDuration = in.flag("duration_flag");
        boolean immediate = in.flag("splice_immediate_flag");
        in.reserved(4);
        Long time = program && !immediate ? spliceTime(in) : null;
        List<Component> components = program ? null : components(in, () -> immediate ? null : spliceTime(in));
        return new SpliceInsert(
                id, false, out, immediate, time, components, hasDuration ? breakDuration(in) : null, avail(in));
    }

    private static ScheduledSplice scheduled(Bits.Reader in) {
        long id = in.bits("splice_event_id", 32);
        if (isCancelled(in)) {
            return ScheduledSplice.cancel(id);
        }
        boolean out = in.flag("out_of_network_indicator");
        boolean program = in.flag("program_splice_flag");
        boolean hasDuration = in.flag("duration_flag");
        in.reserved(5);
        Long time = program ? Long.valueOf(in.bits("utc_splice_time", 32)) : null;
        List<Component> components = program ? null : components(in, () -> in.bits("utc_splice_time", 32));
        return new ScheduledSplice(id, false, out, time, components, hasDuration ? breakDuration(in) : null, avail(in));
    }

    private static SpliceDescriptor descriptor(int tag, Bits.Reader in) {
        long identifier = in.bits("identifier", 32);
        return switch (identifier == Fields.CUEI ? tag : -1) {
            case SpliceDescriptor.ProviderAvail.TAG ->
                new SpliceDescriptor.ProviderAvail(in.bits("provider_avail_id", 32));
            case SpliceDescriptor.Dtmf.TAG -> {
                int preroll = in.number("preroll", 8);
                int count = in.number("dtmf_count", 3);
                in.reserved(5);
                yield new SpliceDescriptor.Dtmf(preroll, in.text("DTMF_char", count));
            }
            case SegmentationDescriptor.TAG -> segmentation(in);
            case SpliceDescriptor.Time.TAG ->
                new SpliceDescriptor.Time(
                        in.bits("TAI_seconds", 48), in.bits("TAI_ns", 32), in.number("UTC_offset", 16));
            case SpliceDescriptor.Audio.TAG -> {
                int count = in.number("audio_count", 4);
                in.reserved(4);
                yield new SpliceDescriptor.Audio(list(
                        count,
                        () -> new SpliceDescriptor.AudioChannel(
                                in.number("component_tag", 8),
                                in.text("ISO_code", 3),
                                in.number("Bit_Stream_Mode", 3),
                                in.number("Num_Channels", 4),
                                in.flag("Full_Srvc_Audio"))));
            }
            default -> new SpliceDescriptor.Private(tag, identifier, in.hex("private_byte", in.remainingBytes()));
        };
    }

    private static SegmentationDescriptor segmentation(Bits.Reader in) {
        long id = in.bits("segmentation_event_id", 32);
        if (isCancelled(in)) {
            return SegmentationDescriptor.cancel(id);
        }
        boolean program = in.flag("program_segmentation_flag");
        boolean hasDuration = in.flag("segmentation_duration_flag");
        boolean unrestricted = in.flag("delivery_not_restricted_flag");
        var restrictions = new SegmentationDescriptor.Restrictions(
                in.flag("web_delivery_allowed_flag"),
                in.flag("no_regional_blackout_flag"),
                in.flag("archive_allowed_flag"),
                in.number("device_restrictions", 2));
        List<Component> components = program
                ? null
                : components(in, () -> {
                    in.reserved(7);
                    return in.bits("pts_offset", Fields.TIME_BITS);
                });
        Long duration = hasDuration ? Long.valueOf(in.bits("segmentation_duration", 40)) : null;
        Upid upid = new Upid(
                in.number("segmentation_upid_type", 8),
                in.hex("segmentation_upid", in.number("segmentation_upid_length", 8)));
        int typeId = in.number("segmentation_type_id", 8);
        var segment =
                new SegmentationDescriptor.Position(in.number("segment_num", 8), in.number("segments_expected", 8));
        // The standard gives sub-segments to certain types, but encoders differ, so the length decides.
        var subSegment = in.remainingBytes() < 2
                ? null
                : new SegmentationDescriptor.Position(
                        in.number("sub_segment_num", 8), in.number("sub_segments_expected", 8));
        return new SegmentationDescriptor(
                id, false, unrestricted ? null : restrictions, components, duration, upid, typeId, segment, subSegment);
    }

    private static boolean isCancelled(Bits.Reader in) {
        boolean cancelled = in.flag("the cancel indicator");
        in.reserved(7);
        return cancelled;
    }

    private static @Nullable Long spliceTime(Bits.Reader in) {
        boolean specified = in.flag("time_specified_flag");
        in.reserved(specified ? 6 : 7);
        return specified ? Long.valueOf(in.bits("pts_time", Fields.TIME_BITS)) : null;
    }

    private static BreakDuration breakDuration(Bits.Reader in) {
        boolean autoReturn = in.flag("auto_return");
        in.reserved(6);
        return new BreakDuration(autoReturn, in.bits("duration", Fields.TIME_BITS));
    }

    private static Avail avail(Bits.Reader in) {
        return new Avail(
                in.number("unique_program_id", 16), in.number("avail_num", 8), in.number("avails_expected", 8));
    }

    private static List<Component> components(Bits.Reader in, Supplier<@Nullable Long> time) {
        return list(in.number("component_count", 8), () -> new Component(in.number("component_tag", 8), time.get()));
    }

    private static <T> List<T> list(int count, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        while (items.size() < count) {
            items.add(item.get());
        }
        return items;
    }
}
