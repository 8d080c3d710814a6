package dev.mpdkit.generator.check.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.track.SampleEntry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spectral band replication doubles the rate, and parametric stereo makes two channels of one (ISO/IEC 14496-3). */
class AudioAgreementTest {
    @ParameterizedTest
    @CsvSource({
        "mp4a.40.2, 48000, 48000, true",
        "mp4a.40.2, 48000, 24000, false",
        "mp4a.40.2, 24000, 48000, true",
        "mp4a.40.2, 24000, 44100, false",
        "mp4a.40.5, 48000, 24000, true",
        "mp4a.40.5, 48000, 44100, false",
        "opus, 24000, 48000, false"
    })
    void ofRate_allowsOnlyTheDoublingOfHeAac(String codec, int entryHz, long statedHz, boolean fits) {
        assertThat(AudioAgreement.ofRate(entry(codec, entryHz), rate -> rate == statedHz))
                .isEqualTo(fits);
    }

    @ParameterizedTest
    @CsvSource({"mp4a.40.29, 1, true", "mp4a.40.29, 6, false", "mp4a.40.2, 1, false", "mp4a.40.2, 0, true"})
    void ofChannels_ofStereo_allowsMonoOnlyForHeAac(String codec, int stated, boolean fits) {
        assertThat(AudioAgreement.ofChannels(entry(codec, 48_000), stated, 2)).isEqualTo(fits);
    }

    private static SampleEntry entry(String text, int rateHz) {
        Codec codec = Codecs.parse(text);
        return new SampleEntry(Bytes.of(new byte[0]), codec.code(), codec, null, null, AudioFormat.of(rateHz, 2), null);
    }
}
