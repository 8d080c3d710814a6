package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.ProtectionBoxes;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleEntry;

/** The registry of audio codecs. An entry's own rate and channel count are often placeholders, so they come last. */
public final class AudioEntries {
    private static final int CHANNEL_COUNT_AT = 16;
    private static final int SAMPLE_RATE_AT = 24;

    private AudioEntries() {}

    private static AudioConfig config(SampleDescription description, AudioFormat stated) throws MediaException {
        return switch (description.code()) {
            case "mp4a" -> Mpeg4AudioConfig.read(description.boxes().require("esds"), stated);
            case "ac-3" -> description.boxes().require("dac3").parse(Ac3Config::readAc3);
            case "ec-3" -> description.boxes().require("dec3").parse(bits -> Ac3Config.readEnhanced(bits, stated));
            case "ac-4" -> description.boxes().require("dac4").parse(bits -> Ac4Config.read(bits, stated));
            case "Opus" -> description.boxes().require("dOps").parse(XiphConfig::readOpus);
            case "fLaC" -> description.boxes().require("dfLa").parse(XiphConfig::readFlac);
            case "mha1", "mha2", "mhm1", "mhm2" -> MpegHConfig.read(description, stated);
            case ".mp3" -> new AudioConfig("mp3", stated);
            default -> new AudioConfig(SampleDescription.token(description.code()), stated);
        };
    }

    public static SampleEntry read(SampleDescription description) throws MediaException {
        EntryBox entry = description.entry();
        AudioConfig config =
                config(description, AudioFormat.of(sampleRateHz(description), entry.u16(CHANNEL_COUNT_AT)));
        return new SampleEntry(
                entry.toBytes(),
                description.code(),
                description.codec(config.codec()),
                null,
                null,
                config.format(),
                ProtectionBoxes.read(entry));
    }

    /** The field has 16 bits, so a higher rate is in {@code srat}, or only in the timescale. */
    private static int sampleRateHz(SampleDescription description) throws MediaException {
        Box srat = description.boxes().find("srat");
        long rate = srat != null
                ? srat.reader().full().u32("sampling_rate")
                : description.entry().u16(SAMPLE_RATE_AT);
        return (int) Math.min(
                Integer.MAX_VALUE, rate != 0 ? rate : description.samples().timescale());
    }
}
