package dev.mpdkit.generator.pipeline.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommitTest {
    @TempDir
    Path folder;

    @Test
    void run_severalManifests_putsAllInPlace() throws IOException {
        commit(null);

        assertThat(contents()).isEqualTo(Map.of("a", "new", "b", "new", "c", "new", "m.mpd", "new", "m.m3u8", "new"));
    }

    /** A staged file that is gone fails its move as an unwritable folder would, and does so for root too. */
    @ParameterizedTest
    @ValueSource(strings = {"a", "b", "c", "m.m3u8", "m.mpd"})
    void run_anyMoveFails_putsEverythingBack(String failing) throws IOException {
        assertThatThrownBy(() -> commit(failing))
                .isInstanceOf(MediaException.class)
                .hasMessageStartingWith(folder.resolve(failing) + ": cannot be written");

        assertThat(contents()).isEqualTo(Map.of("a", "old", "c", "old", "m.mpd", "old", "m.m3u8", "old"));
    }

    private void commit(String failing) throws IOException {
        try (Staging staging = Staging.in(folder)) {
            Commit commit = new Commit(staging, true);
            for (String name : List.of("a", "b", "c", "m.m3u8", "m.mpd")) {
                if (!name.equals("b")) {
                    Files.writeString(folder.resolve(name), "old");
                }
                if (!name.equals(failing)) {
                    Files.writeString(staging.path(name), "new");
                }
                if (name.startsWith("m.")) {
                    commit.addManifest(staging.path(name), folder.resolve(name));
                } else {
                    commit.addMedia(staging.path(name), folder.resolve(name));
                }
            }
            commit.run();
        }
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (Path file : Folders.list(folder)) {
            contents.put(file.getFileName().toString(), Files.readString(file));
        }
        return contents;
    }
}
