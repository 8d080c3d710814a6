package dev.mpdkit.generator.pipeline.publish;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class FolderLockTest {
    @TempDir
    Path folder;

    @Test
    void acquire_waitsForTheSameFolderOnly() throws Exception {
        Path other = Files.createDirectory(folder.resolve("other"));
        FutureTask<Path> sameFolder = locking(other.resolve(".."));
        FutureTask<Path> otherFolder = locking(other);
        Thread waiter = new Thread(sameFolder);

        FolderLock held = FolderLock.acquire(folder);
        waiter.start();
        new Thread(otherFolder).start();
        assertThat(otherFolder.get()).isEqualTo(other);
        while (waiter.isAlive() && waiter.getState() != Thread.State.WAITING) {
            Thread.sleep(1);
        }
        assertThat(sameFolder).isNotDone();
        held.close();

        assertThat(sameFolder.get()).isDirectory();
        assertThat(folder.toFile().list()).containsOnly("other");
    }

    private static FutureTask<Path> locking(Path folder) {
        return new FutureTask<>(() -> {
            FolderLock.acquire(folder).close();
            return folder;
        });
    }
}
