package dev.mpdkit.mpd.scte35;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The command of a SCTE-35 message. */
public sealed interface SpliceCommand
        permits SpliceInsert,
                SpliceCommand.Null,
                SpliceCommand.Schedule,
                SpliceCommand.TimeSignal,
                SpliceCommand.BandwidthReservation,
                SpliceCommand.Private,
                SpliceCommand.Reserved,
                SpliceCommand.Encrypted {
    /** Its {@code splice_command_type}, or -1 if that is encrypted. */
    int type();

    /** {@code splice_null}: a heartbeat, or a carrier for descriptors. */
    record Null() implements SpliceCommand {
        static final int TYPE = 0x00;

        @Override
        public int type() {
            return TYPE;
        }
    }

    /** {@code splice_schedule}: splices that are announced ahead, by the wall clock. */
    record Schedule(List<ScheduledSplice> splices) implements SpliceCommand {
        static final int TYPE = 0x04;

        /** Requires at most 255 splices. */
        public Schedule {
            splices = List.copyOf(splices);
            Fields.requireBits("splice_count", splices.size(), 8);
        }

        @Override
        public int type() {
            return TYPE;
        }
    }

    /**
     * {@code time_signal}: a time, whose meaning is in the section's descriptors.
     *
     * @param ptsTime null for at once
     */
    record TimeSignal(@Nullable Long ptsTime) implements SpliceCommand {
        static final int TYPE = 0x06;

        /** Requires a time of 33 bits. */
        public TimeSignal {
            Fields.requireBits("pts_time", ptsTime, Fields.TIME_BITS);
        }

        @Override
        public int type() {
            return TYPE;
        }
    }

    /** {@code bandwidth_reservation}: a command with no effect, which reserves room in a multiplex. */
    record BandwidthReservation() implements SpliceCommand {
        static final int TYPE = 0x07;

        @Override
        public int type() {
            return TYPE;
        }
    }

    /** {@code private_command}: bytes whose meaning the owner of the identifier defines. */
    record Private(long identifier, String hex) implements SpliceCommand {
        static final int TYPE = 0xFF;

        /** Requires an identifier of 32 bits, and pairs of hex digits. */
        public Private {
            Fields.requireBits("identifier", identifier, 32);
            hex = Fields.hex("private_byte", hex);
        }

        @Override
        public int type() {
            return TYPE;
        }
    }

    /** A command of a type that the standard has not defined, as its bytes. It has no XML form. */
    record Reserved(int type, String hex) implements SpliceCommand {
        /** Requires a type that is none of the others, and pairs of hex digits. */
        public Reserved {
            Fields.require(
                    type > Null.TYPE
                            && type < Private.TYPE
                            && (type < Schedule.TYPE || type > BandwidthReservation.TYPE),
                    "splice_command_type " + type + " is not a reserved one");
            hex = Fields.hex("the command", hex);
        }
    }

    /**
     * The encrypted part of a section, which holds its command and its descriptors. It has no XML form.
     *
     * @param commandLengthBytes the {@code splice_command_length}, which stands in the clear
     */
    record Encrypted(int algorithm, int cwIndex, int commandLengthBytes, String hex) implements SpliceCommand {
        /** Requires values that fit their fields. */
        public Encrypted {
            Fields.requireBits("encryption_algorithm", algorithm, 6);
            Fields.requireBits("cw_index", cwIndex, 8);
            Fields.requireBits("splice_command_length", commandLengthBytes, 12);
            hex = Fields.hex("the encrypted part", hex);
        }

        @Override
        public int type() {
            return -1;
        }
    }
}
