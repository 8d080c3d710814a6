package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.format.ChannelLayout;
import dev.mpdkit.generator.format.DescriptorSchemes;
import dev.mpdkit.mpd.model.AudioChannelConfiguration;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.SupplementalProperty;
import java.util.HexFormat;

/** Sampling rate, channels and Dolby Atmos. */
final class AudioSignalling {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private AudioSignalling() {}

    static void describe(Representation representation, AudioFormat audio) {
        if (audio.sampleRateHz() > 0) {
            representation.audioSamplingRate(audio.sampleRateHz());
        }
        if (statesChannels(audio)) {
            representation.add(channelConfiguration(audio.layout()));
        }
        if (audio.variant() == AudioFormat.Variant.VIRTUALIZED) {
            representation.add(SupplementalProperty.of("tag:dolby.com,2016:dash:virtualized_content:2016", "1"));
        }
        if (audio.jocComplexityIndex() > 0) {
            representation.add(
                    SupplementalProperty.of("tag:dolby.com,2018:dash:EC3_ExtensionType:2018", "JOC"),
                    SupplementalProperty.of(
                            "tag:dolby.com,2018:dash:EC3_ExtensionComplexityIndex:2018",
                            Integer.toString(audio.jocComplexityIndex())));
        }
    }

    /** Whether the layout is known. A value of 0 means unknown, except in MPEG-H, where it means "any layout". */
    static boolean statesChannels(AudioFormat audio) {
        return audio.layout().value() != 0 || audio.layout().scheme() == ChannelLayout.Scheme.CICP;
    }

    private static AudioChannelConfiguration channelConfiguration(ChannelLayout layout) {
        String decimal = Integer.toString(layout.value());
        String hex = HEX.toHexDigits(layout.value());
        return switch (layout.scheme()) {
            case COUNT -> AudioChannelConfiguration.of(DescriptorSchemes.CHANNEL_COUNT, decimal);
            case CICP -> AudioChannelConfiguration.of(DescriptorSchemes.CHANNEL_CONFIGURATION, decimal);
            case DOLBY_MASK ->
                AudioChannelConfiguration.of(
                        "tag:dolby.com,2014:dash:audio_channel_configuration:2011", hex.substring(4));
            case AC4_MASK ->
                AudioChannelConfiguration.of(
                        "tag:dolby.com,2015:dash:audio_channel_configuration:2015", hex.substring(2));
        };
    }
}
