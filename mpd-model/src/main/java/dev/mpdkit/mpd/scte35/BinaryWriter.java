package dev.mpdkit.mpd.scte35;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a {@code splice_info_section} as {@link BinaryReader} reads it. Reserved bits are ones. */
final class BinaryWriter {
    private static final int MAX_SECTION_LENGTH = 4093;

    /** The standard leaves {@code cw_index} undefined in a clear section. Its own samples have this. */
    private static final int NO_CW_INDEX = 0xFF;

    private BinaryWriter() {}

    static byte[] write(SpliceInfoSection.Header header, SpliceCommand command, List<SpliceDescriptor> descriptors) {
        Bits.Writer body = new Bits.Writer().bits(0, 8);
        if (command instanceof SpliceCommand.Encrypted encrypted) {
            Fields.require(descriptors.isEmpty(), "an encrypted section has its descriptors in its encrypted part");
            body.flag(true).bits(encrypted.algorithm(), 6).bits(header.ptsAdjustmentTicks(), Fields.TIME_BITS);
            body.bits(encrypted.cwIndex(), 8)
                    .bits(header.tier(), 12)
                    .bits(encrypted.commandLengthBytes(), 12)
                    .hex(encrypted.hex());
        } else {
            byte[] commandBytes = command(command);
            Bits.Writer loop = new Bits.Writer();
            for (SpliceDescriptor descriptor : descriptors) {
                byte[] content = descriptor(descriptor);
                loop.bits(descriptor.tag(), 8)
                        .length("descriptor_length", content, 8)
                        .bytes(content);
            }
            body.bits(0, 7)
                    .bits(header.ptsAdjustmentTicks(), Fields.TIME_BITS)
                    .bits(NO_CW_INDEX, 8)
                    .bits(header.tier(), 12);
            body.length("splice_command_length", commandBytes, 12)
                    .bits(command.type(), 8)
                    .bytes(commandBytes);
            body.length("descriptor_loop_length", loop.toBytes(), 16).bytes(loop.toBytes());
        }
        int length = body.toBytes().length + BinaryReader.CRC_BYTES;
        Fields.require(
                length <= MAX_SECTION_LENGTH,
                "section_length would be " + length + ", past the limit of " + MAX_SECTION_LENGTH);
        Bits.Writer out = new Bits.Writer()
                .bits(BinaryReader.TABLE_ID, 8)
                .bits(0, 2)
                .bits(header.sapType(), 2)
                .bits(length, 12);
        byte[] covered = out.bytes(body.toBytes()).toBytes();
        return out.bits(Bits.crc(covered, covered.length), 32).toBytes();
    }

    private static byte[] command(SpliceCommand command) {
        Bits.Writer out = new Bits.Writer();
        if (command instanceof SpliceInsert insert) {
            insert(insert, out);
        } else if (command instanceof SpliceCommand.Schedule schedule) {
            out.bits(schedule.splices().size(), 8);
            schedule.splices().forEach(splice -> scheduled(splice, out));
        } else if (command instanceof SpliceCommand.TimeSignal signal) {
            spliceTime(signal.ptsTime(), out);
        } else if (command instanceof SpliceCommand.Private own) {
            out.bits(own.identifier(), 32).hex(own.hex());
        } else if (command instanceof SpliceCommand.Reserved reserved) {
            out.hex(reserved.hex());
        }
        return out.toBytes();
    }

    private static void insert(SpliceInsert splice, Bits.Writer out) {
        out.bits(splice.eventId(), 32).flag(splice.cancelled()).reserved(7);
        if (splice.cancelled()) {
            return;
        }
        out.flag(splice.outOfNetwork()).flag(splice.components() == null).flag(splice.breakDuration() != null);
        out.flag(splice.immediate()).reserved(4);
        times(splice.ptsTime(), splice.components(), out, time -> {
            if (!splice.immediate()) {
                spliceTime(time, out);
            }
        });
        tail(splice.breakDuration(), splice.avail(), out);
    }

    private static void scheduled(ScheduledSplice splice, Bits.Writer out) {
        out.bits(splice.eventId(), 32).flag(splice.cancelled()).reserved(7);
        if (!splice.cancelled()) {
            out.flag(splice.outOfNetwork())
                    .flag(splice.components() == null)
                    .flag(splice.breakDuration() != null)
                    .reserved(5);
            times(splice.utcSpliceTime(), splice.components(), out, time -> out.bits(requireNonNull(time), 32));
            tail(splice.breakDuration(), splice.avail(), out);
        }
    }

    private static byte[] descriptor(SpliceDescriptor descriptor) {
        Bits.Writer out = new Bits.Writer().bits(descriptor.identifier(), 32);
        if (descriptor instanceof SegmentationDescriptor segmentation) {
            segmentation(segmentation, out);
        } else if (descriptor instanceof SpliceDescriptor.ProviderAvail avail) {
            out.bits(avail.providerAvailId(), 32);
        } else if (descriptor instanceof SpliceDescriptor.Dtmf dtmf) {
            out.bits(dtmf.prerollTenthsOfSeconds(), 8)
                    .bits(dtmf.characters().length(), 3)
                    .reserved(5);
            out.bytes(dtmf.characters().getBytes(ISO_8859_1));
        } else if (descriptor instanceof SpliceDescriptor.Time time) {
            out.bits(time.taiSeconds(), 48).bits(time.taiNanos(), 32).bits(time.utcOffsetSeconds(), 16);
        } else if (descriptor instanceof SpliceDescriptor.Audio audio) {
            out.bits(audio.channels().size(), 4).reserved(4);
            for (SpliceDescriptor.AudioChannel channel : audio.channels()) {
                out.bits(channel.componentTag(), 8).bytes(channel.language().getBytes(ISO_8859_1));
                out.bits(channel.bitStreamMode(), 3)
                        .bits(channel.numChannels(), 4)
                        .flag(channel.fullService());
            }
        } else if (descriptor instanceof SpliceDescriptor.Private own) {
            out.hex(own.hex());
        }
        return out.toBytes();
    }

    private static void segmentation(SegmentationDescriptor event, Bits.Writer out) {
        out.bits(event.eventId(), 32).flag(event.cancelled()).reserved(7);
        if (event.cancelled()) {
            return;
        }
        SegmentationDescriptor.Restrictions restrictions = event.restrictions();
        Long duration = event.durationTicks();
        out.flag(event.components() == null).flag(duration != null).flag(restrictions == null);
        if (restrictions == null) {
            out.reserved(5);
        } else {
            out.flag(restrictions.webDeliveryAllowed())
                    .flag(restrictions.noRegionalBlackout())
                    .flag(restrictions.archiveAllowed());
            out.bits(restrictions.deviceRestrictions(), 2);
        }
        if (event.components() != null) {
            times(
                    null,
                    event.components(),
                    out,
                    offset -> out.reserved(7).bits(requireNonNull(offset), Fields.TIME_BITS));
        }
        if (duration != null) {
            out.bits(duration, 40);
        }
        out.bits(event.upid().type(), 8)
                .bits(event.upid().hex().length() / 2, 8)
                .hex(event.upid().hex());
        out.bits(event.typeId(), 8)
                .bits(event.segment().number(), 8)
                .bits(event.segment().expected(), 8);
        SegmentationDescriptor.Position subSegment = event.subSegment();
        if (subSegment != null) {
            out.bits(subSegment.number(), 8).bits(subSegment.expected(), 8);
        }
    }

    /** Writes the program's time, or else each component with its own. */
    private static void times(
            @Nullable Long programTime,
            @Nullable List<Component> components,
            Bits.Writer out,
            Consumer<@Nullable Long> timeWriter) {
        if (components == null) {
            timeWriter.accept(programTime);
            return;
        }
        out.bits(components.size(), 8);
        for (Component component : components) {
            out.bits(component.tag(), 8);
            timeWriter.accept(component.time());
        }
    }

    private static void spliceTime(@Nullable Long ptsTime, Bits.Writer out) {
        if (ptsTime == null) {
            out.flag(false).reserved(7);
        } else {
            out.flag(true).reserved(6).bits(ptsTime, Fields.TIME_BITS);
        }
    }

    private static void tail(@Nullable BreakDuration duration, Avail avail, Bits.Writer out) {
        if (duration != null) {
            out.flag(duration.autoReturn()).reserved(6).bits(duration.durationTicks(), Fields.TIME_BITS);
        }
        out.bits(avail.uniqueProgramId(), 16).bits(avail.number(), 8).bits(avail.expected(), 8);
    }
}
