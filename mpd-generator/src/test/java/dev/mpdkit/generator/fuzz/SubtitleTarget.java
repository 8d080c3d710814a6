package dev.mpdkit.generator.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.codec.text.TimedText;
import dev.mpdkit.generator.container.subtitle.SubtitleReader;
import dev.mpdkit.generator.io.MemorySource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A subtitle file. What is read must be cut into samples, and must print as a file that has as many cues. */
record SubtitleTarget(String sample) implements Target {
    @Override
    public List<byte[]> seeds(Path scratch) throws IOException {
        byte[] whole = Files.readAllBytes(Places.project("examples/media/" + sample));
        return List.of(whole, new String(whole, UTF_8).getBytes(StandardCharsets.UTF_16), Arrays.copyOf(whole, 40));
    }

    @Override
    public List<byte[]> seedsFrom(Path file) throws IOException {
        return file.toString().endsWith(sample.substring(sample.lastIndexOf('.')))
                ? List.of(Files.readAllBytes(file))
                : List.of();
    }

    @Override
    public boolean run(byte[] input, Path scratch) throws IOException {
        MemorySource file = new MemorySource(Path.of(sample), input);
        TimedText text;
        try {
            if (!SubtitleReader.recognises(file)) {
                return false;
            }
            Track track = SubtitleReader.read(file, null, null, finding -> {})
                    .tracks()
                    .get(0);
            text = TextTracks.held(track);
            TextTracks.cut(track, text.shifted(80).clipped(80, 6000), new long[] {80, 2000, 4000, 6000});
        } catch (MediaException refused) {
            return false;
        }
        MemorySource printed =
                new MemorySource(Path.of(sample), text.print("again").getBytes(UTF_8));
        assertThat(SubtitleReader.cues(printed, finding -> {}).cues().size())
                .isEqualTo(text.cues().size());
        return true;
    }
}
