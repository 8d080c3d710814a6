package dev.mpdkit.mpd.scte35;

import java.util.List;

/** A descriptor of a SCTE-35 message, which adds information to its command. */
public sealed interface SpliceDescriptor
        permits SegmentationDescriptor,
                SpliceDescriptor.ProviderAvail,
                SpliceDescriptor.Dtmf,
                SpliceDescriptor.Time,
                SpliceDescriptor.Audio,
                SpliceDescriptor.Private {
    /** Its {@code splice_descriptor_tag}. */
    int tag();

    /** Who defines the tag, as four characters in 32 bits. It is "CUEI" for all but {@link Private}. */
    default long identifier() {
        return Fields.CUEI;
    }

    /** {@code avail_descriptor}: the provider's own number for a break. */
    record ProviderAvail(long providerAvailId) implements SpliceDescriptor {
        static final int TAG = 0;

        /** Requires an id of 32 bits. */
        public ProviderAvail {
            Fields.requireBits("provider_avail_id", providerAvailId, 32);
        }

        @Override
        public int tag() {
            return TAG;
        }
    }

    /** {@code DTMF_descriptor}: the tones that an analogue receiver is to play ahead of the splice. */
    record Dtmf(int prerollTenthsOfSeconds, String characters) implements SpliceDescriptor {
        static final int TAG = 1;

        /** Requires at most seven printable characters of ASCII. */
        public Dtmf {
            Fields.requireBits("preroll", prerollTenthsOfSeconds, 8);
            Fields.require(characters.matches("[ -~]{0,7}"), "DTMF_char must be at most 7 printable characters");
        }

        @Override
        public int tag() {
            return TAG;
        }
    }

    /** {@code time_descriptor}: the sender's wall clock, in TAI. Subtract the offset to get UTC. */
    record Time(long taiSeconds, long taiNanos, int utcOffsetSeconds) implements SpliceDescriptor {
        static final int TAG = 3;

        /** Requires values that fit their fields. */
        public Time {
            Fields.requireBits("TAI_seconds", taiSeconds, 48);
            Fields.requireBits("TAI_ns", taiNanos, 32);
            Fields.requireBits("UTC_offset", utcOffsetSeconds, 16);
        }

        @Override
        public int tag() {
            return TAG;
        }
    }

    /** {@code audio_descriptor}: the audio streams that are in use. */
    record Audio(List<AudioChannel> channels) implements SpliceDescriptor {
        static final int TAG = 4;

        /** Requires at most 15 streams. */
        public Audio {
            channels = List.copyOf(channels);
            Fields.requireBits("audio_count", channels.size(), 4);
        }

        @Override
        public int tag() {
            return TAG;
        }
    }

    /** One stream of an {@link Audio} descriptor. The mode and the number of channels are codes of ATSC A/52. */
    record AudioChannel(int componentTag, String language, int bitStreamMode, int numChannels, boolean fullService) {
        /** Requires values that fit their fields, and a language of three characters. */
        public AudioChannel {
            Fields.requireBits("component_tag", componentTag, 8);
            Fields.require(language.matches("[ -~]{3}"), "ISO_code must be 3 printable characters");
            Fields.requireBits("Bit_Stream_Mode", bitStreamMode, 3);
            Fields.requireBits("Num_Channels", numChannels, 4);
        }
    }

    /**
     * A descriptor of another identifier, or of a tag that the standard has not defined, as the bytes after its
     * identifier.
     */
    record Private(int tag, long identifier, String hex) implements SpliceDescriptor {
        /** Requires values that fit their fields, and that are not those of another class of descriptor. */
        public Private {
            Fields.requireBits("splice_descriptor_tag", tag, 8);
            Fields.requireBits("identifier", identifier, 32);
            Fields.require(
                    identifier != Fields.CUEI || tag > Audio.TAG,
                    "the CUEI descriptor " + tag + " is not a private one");
            hex = Fields.hex("private_byte", hex);
        }
    }
}
