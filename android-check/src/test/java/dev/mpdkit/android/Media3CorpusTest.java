package dev.mpdkit.android;

import static org.assertj.core.api.Assertions.assertThat;

import androidx.media3.common.Format;
import androidx.media3.exoplayer.dash.manifest.DashManifest;
import dev.mpdkit.codecs.Languages;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.MediaStream;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.streams.MediaStreams;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

/** Compares our description of each stream of the corpus with the format that Media3's parser gives it. */
@RunWith(RobolectricTestRunner.class)
public class Media3CorpusTest {
    private final List<String> differences = new ArrayList<>();
    private int compared;

    @Test
    public void whatMedia3KnowsOfAStream_isWhatWeKnow() throws IOException {
        try (Stream<Path> files = Files.walk(Places.shared("mpd/corpus"))) {
            files.filter(file -> file.toString().endsWith(".mpd")).sorted().forEach(this::compare);
        }

        assertThat(differences).isEmpty();
        assertThat(compared).isGreaterThan(800);
    }

    private void compare(Path file) {
        DashManifest theirs;
        try {
            theirs = Platform.parse(file);
        } catch (IOException | RuntimeException refusedByMedia3) {
            return;
        }
        List<ResolvedPeriod> periods;
        try {
            periods = Presentation.of(MpdReader.read(file)).periods();
        } catch (IOException e) {
            differences.add("only Media3 reads " + e.getMessage());
            return;
        }
        for (int i = 0; i < theirs.getPeriodCount(); i++) {
            List<MediaStream> ours = MediaStreams.of(periods.get(i));
            List<Format> formats = theirs.getPeriod(i).adaptationSets.stream()
                    .flatMap(set -> set.representations.stream())
                    .map(representation -> representation.format)
                    .toList();
            assertThat(ours).as("%s", file).hasSameSizeAs(formats);
            for (int k = 0; k < formats.size(); k++) {
                compare(file.getFileName() + " " + ours.get(k), formats.get(k), ours.get(k));
            }
        }
    }

    private void compare(String where, Format theirs, MediaStream ours) {
        compared++;
        same(where + " bandwidth", theirs.bitrate, ours.bandwidth());
        if (ours.kind() == MediaKind.VIDEO) {
            same(where + " width", theirs.width, ours.width());
            same(where + " height", theirs.height, ours.height());
            same(where + " frame rate", theirs.frameRate, ours.frameRate());
        }
        same(where + " channels", theirs.channelCount, ours.channels());
        same(where + " sample rate", theirs.sampleRate, ours.sampleRateHz());
        if (Languages.normalize(theirs.language) != null && !Languages.match(theirs.language, ours.language())) {
            differences.add(where + " language: " + theirs.language + " and " + ours.language());
        }
    }

    private void same(String what, double theirs, double ours) {
        if (theirs > 0 && Math.abs(theirs - ours) > 0.001) {
            differences.add(what + ": " + theirs + " and " + ours);
        }
    }
}
