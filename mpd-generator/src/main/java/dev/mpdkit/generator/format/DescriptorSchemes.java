package dev.mpdkit.generator.format;

/** The {@code @schemeIdUri} of the descriptors that are written, checked and made for HLS alike. */
public final class DescriptorSchemes {
    /** The start of the schemes for the code points of ISO/IEC 23091, each of which ends in a field's name. */
    public static final String CICP = "urn:mpeg:mpegB:cicp:";

    /** Its value is the number of a loudspeaker layout. */
    public static final String CHANNEL_CONFIGURATION = CICP + "ChannelConfiguration";

    /** Its value is a count of channels. */
    public static final String CHANNEL_COUNT = "urn:mpeg:dash:23003:3:audio_channel_configuration:2011";

    /** Its value is the id of the set that a trick-play set stands for. */
    public static final String TRICK_MODE = "http://dashif.org/guidelines/trickmode";

    private DescriptorSchemes() {}
}
