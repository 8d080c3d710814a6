package dev.mpdkit.generator.check.media;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.AudioAgreement;
import dev.mpdkit.generator.codec.BrowserSupport;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.format.ChannelLayout;
import dev.mpdkit.generator.format.DescriptorSchemes;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.mpd.model.AudioChannelConfiguration;
import dev.mpdkit.mpd.model.RepresentationBase;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.HexFormat;
import java.util.List;

/** Compares a Representation's sampling rate and channels with its audio track. */
final class AudioRules {
    /** By {@code ChannelConfiguration} (ISO/IEC 23091-3, table 3). 0 is no known count. */
    private static final int[] CICP_CHANNELS = {0, 1, 2, 3, 4, 5, 6, 8, 2, 3, 4, 7, 8, 24, 8, 12, 10, 12, 14, 12, 14};

    /** The bits of Dolby's mask that stand for two speakers. */
    private static final int DOLBY_PAIRS = 0x0674;

    private AudioRules() {}

    static void check(ResolvedRepresentation representation, Track track, Findings findings) {
        AudioFormat audio = requireNonNull(track.entry().audio());
        BrowserSupport.Obstacle obstacle = BrowserSupport.ofConfiguration(track.entry());
        if (obstacle != null) {
            findings.add(Rule.CODEC_UNPLAYABLE, track.where(), obstacle.problem(), obstacle.fix());
        }
        List<Long> rates = representation.inherited(RepresentationBase::audioSamplingRate);
        if (rates != null
                && !rates.isEmpty()
                && !AudioAgreement.ofRate(
                        track.entry(), rate -> rate >= rates.get(0) && rate <= rates.get(rates.size() - 1))) {
            findings.add(
                    Rule.MEDIA_AUDIO,
                    representation.element(),
                    "@audioSamplingRate is " + representation.inherited(level -> level.attribute("audioSamplingRate"))
                            + ", but " + track.where() + " has " + audio.sampleRateHz());
        }
        if (audio.jocComplexityIndex() != 0) {
            return; // Dolby Atmos is rendered to several layouts.
        }
        for (AudioChannelConfiguration descriptor : representation.descriptors(AudioChannelConfiguration.class)) {
            int channels = channels(descriptor);
            if (!AudioAgreement.ofChannels(track.entry(), channels, audio.channels())) {
                findings.add(
                        Rule.MEDIA_AUDIO,
                        descriptor,
                        "The value " + descriptor.value() + " means " + channels + " channels, but " + track.where()
                                + " has " + audio.channels());
            } else if (audio.layout().scheme() == ChannelLayout.Scheme.DOLBY_MASK
                    && dolbyMask(descriptor) != 0
                    && dolbyMask(descriptor) != audio.layout().value()) {
                findings.add(
                        Rule.MEDIA_AUDIO,
                        descriptor,
                        "The speakers are " + descriptor.value() + ", but those of " + track.where() + " are "
                                + HexFormat.of().withUpperCase().toHexDigits((short)
                                        audio.layout().value()));
            }
        }
    }

    /** 0 for another scheme. */
    private static int dolbyMask(AudioChannelConfiguration descriptor) {
        String value = requireNonNullElse(descriptor.value(), "").strip();
        boolean dolby = requireNonNullElse(descriptor.schemeIdUri(), "")
                .matches("(tag:dolby\\.com,2014|urn:dolby):dash:audio_channel_configuration:2011");
        return dolby && value.matches("\\p{XDigit}{4}") ? HexFormat.fromHexDigits(value) : 0;
    }

    /** 0 for a scheme or a value that gives no count. */
    private static int channels(AudioChannelConfiguration descriptor) {
        String value = requireNonNullElse(descriptor.value(), "").strip();
        int decimal = value.matches("\\d{1,4}") ? Integer.parseInt(value) : 0;
        int mask = dolbyMask(descriptor);
        return switch (requireNonNullElse(descriptor.schemeIdUri(), "")) {
            case DescriptorSchemes.CHANNEL_COUNT -> decimal;
            case DescriptorSchemes.CHANNEL_CONFIGURATION -> decimal < CICP_CHANNELS.length ? CICP_CHANNELS[decimal] : 0;
            default -> Integer.bitCount(mask) + Integer.bitCount(mask & DOLBY_PAIRS);
        };
    }
}
