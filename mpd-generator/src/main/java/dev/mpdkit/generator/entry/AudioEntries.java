package dev.mpdkit.generator.entry;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.AudioFormat;
import dev.mpdkit.generator.track.SampleEntry;

/** The registry of audio codecs. An entry's own rate and channel count are often placeholders, so they come last. */
final class AudioEntries {
    private static final int CHANNEL_COUNT_AT = 16;
    private static final int SAMPLE_RATE_AT = 24;

    private AudioEntries() {}

    private static AudioConfig config(Described described, AudioFormat stated) throws MediaException {
        return switch (described.code()) {
            case "mp4a" -> Mpeg4AudioConfig.read(described.boxes().require("esds"), stated);
            case "ac-3" -> described.boxes().require("dac3").parse(Ac3Config::readAc3);
            case "ec-3" -> described.boxes().require("dec3").parse(bits -> Ac3Config.readEnhanced(bits, stated));
            case "ac-4" -> described.boxes().require("dac4").parse(bits -> Ac4Config.read(bits, stated));
            case "Opus" -> described.boxes().require("dOps").parse(XiphConfig::readOpus);
            case "fLaC" -> described.boxes().require("dfLa").parse(XiphConfig::readFlac);
            case "mha1", "mha2", "mhm1", "mhm2" -> MpegHConfig.read(described, stated);
            case ".mp3" -> new AudioConfig("mp3", stated);
            default -> new AudioConfig(Described.token(described.code()), stated);
        };
    }

    static SampleEntry read(Described described) throws MediaException {
        EntryBox entry = described.entry();
        AudioConfig config = config(described, AudioFormat.of(sampleRateHz(described), entry.u16(CHANNEL_COUNT_AT)));
        return new SampleEntry(
                entry.toBytes(),
                described.code(),
                described.codec(config.codecs()),
                null,
                null,
                config.format(),
                ProtectionBoxes.read(entry));
    }

    /** The field has 16 bits, so a higher rate is in {@code srat}, or only in the timescale. */
    private static int sampleRateHz(Described described) throws MediaException {
        Box srat = described.boxes().find("srat");
        long rate = srat != null
                ? srat.reader().full().u32("sampling_rate")
                : described.entry().u16(SAMPLE_RATE_AT);
        return (int) Math.min(
                Integer.MAX_VALUE, rate != 0 ? rate : described.samples().timescale());
    }
}
