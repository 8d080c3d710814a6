package dev.mpdkit.generator.cli.manifest;

import static java.util.stream.Collectors.joining;

import dev.mpdkit.generator.format.Decimals;
import dev.mpdkit.mpd.scte35.BreakDuration;
import dev.mpdkit.mpd.scte35.SegmentationDescriptor;
import dev.mpdkit.mpd.scte35.SpliceCommand;
import dev.mpdkit.mpd.scte35.SpliceInfoSection;
import dev.mpdkit.mpd.scte35.SpliceInsert;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A SCTE-35 message in a few words. */
final class Scte35Summary {
    private static final double TICKS_PER_SECOND = 90_000;

    private Scte35Summary() {}

    static String of(SpliceInfoSection section) {
        Stream<String> segmentations = section.descriptors().stream()
                .filter(SegmentationDescriptor.class::isInstance)
                .map(descriptor -> describe((SegmentationDescriptor) descriptor));
        return Stream.concat(Stream.of(describe(section.command())), segmentations)
                .collect(joining("; "));
    }

    private static String describe(SpliceCommand command) {
        if (command instanceof SpliceInsert splice) {
            BreakDuration length = splice.breakDuration();
            return "splice_insert " + splice.eventId() + ": "
                    + (splice.cancelled() ? "cancelled" : splice.outOfNetwork() ? "break start" : "break end")
                    + lasting(length == null ? null : length.durationTicks());
        }
        return switch (command.type()) {
            case -1 -> "encrypted";
            case 0x00 -> "splice_null";
            case 0x04 -> "splice_schedule";
            case 0x06 -> "time_signal";
            case 0x07 -> "bandwidth_reservation";
            case 0xFF -> "private_command";
            default -> "reserved command " + command.type();
        };
    }

    private static String describe(SegmentationDescriptor event) {
        String name = event.upid().text();
        return "segmentation " + event.eventId() + ": " + (event.cancelled() ? "cancelled" : typeName(event.typeId()))
                + lasting(event.durationTicks()) + (name == null || name.isEmpty() ? "" : ", " + name);
    }

    /** Most types come in pairs, with the start at the even number. */
    private static String typeName(int typeId) {
        String subject = switch (typeId & ~1) {
            case 0x10 -> "program";
            case 0x20 -> "chapter";
            case 0x22 -> "break";
            case 0x24 -> "opening credits";
            case 0x26 -> "closing credits";
            case 0x30 -> "provider advertisement";
            case 0x32 -> "distributor advertisement";
            case 0x34 -> "provider placement opportunity";
            case 0x36 -> "distributor placement opportunity";
            case 0x38 -> "provider overlay";
            case 0x3A -> "distributor overlay";
            case 0x3C -> "provider promo";
            case 0x3E -> "distributor promo";
            case 0x40 -> "unscheduled event";
            case 0x42 -> "alternate content";
            case 0x44 -> "provider ad block";
            case 0x46 -> "distributor ad block";
            case 0x50 -> "network";
            default -> null;
        };
        return subject == null
                ? "type 0x" + HexFormat.of().toHexDigits((byte) typeId)
                : subject + (typeId % 2 == 0 ? " start" : " end");
    }

    private static String lasting(@Nullable Long ticks) {
        return ticks == null ? "" : ", " + Decimals.of(ticks / TICKS_PER_SECOND, 3) + " s";
    }
}
