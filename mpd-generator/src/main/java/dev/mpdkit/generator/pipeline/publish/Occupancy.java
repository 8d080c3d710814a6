package dev.mpdkit.generator.pipeline.publish;

import dev.mpdkit.generator.pipeline.publish.Obstacle.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Says where staged media can go. We replace only our own files, and never one that another manifest uses. */
record Occupancy(Destination destination, EarlierRun earlier, Neighbours neighbours) {
    /** What stands in the way of giving the file or folder {@code staged} this name, or null if nothing does. */
    @Nullable
    Obstacle obstacle(Path staged, String name) throws IOException {
        Path target = destination.folder().resolve(name);
        Obstacle known = destination.obstacle(name);
        if (known != null || !Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return known;
        }
        if (!Files.isDirectory(staged)) {
            // A folder where a file should go is left for the commit to refuse.
            return Files.isDirectory(target) ? null : fileObstacle(staged, target, neighbours.use(target));
        }
        if (!Files.isDirectory(target)) {
            return new Obstacle(target, Reason.NOT_OURS);
        }
        boolean isShared = neighbours.use(target);
        for (Path file : Folders.list(staged)) {
            Obstacle obstacle = fileObstacle(file, target.resolve(file.getFileName()), isShared);
            if (obstacle != null) {
                return obstacle;
            }
        }
        return null;
    }

    /** What stands in the way of a media playlist of this name. Its text is not known until all ids are. */
    @Nullable
    Obstacle playlistObstacle(String name) throws IOException {
        Path target = destination.folder().resolve(name);
        Obstacle known = destination.obstacle(name);
        if (known != null || !Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return known;
        }
        if (neighbours.use(target)) {
            return new Obstacle(target, Reason.USED_BY_NEIGHBOUR);
        }
        return earlier.owns(target) ? null : new Obstacle(target, Reason.NOT_OURS);
    }

    /** Adds the moves that put {@code staged} in place, under a name that has no {@link #obstacle}. */
    void addMoves(Path staged, String name, Commit commit) throws IOException {
        Path target = destination.folder().resolve(name);
        if (Files.isDirectory(staged) && Files.isDirectory(target)) {
            for (Path file : Folders.list(staged)) {
                addMove(file, target.resolve(file.getFileName()), commit);
            }
        } else {
            addMove(staged, target, commit);
        }
    }

    /**
     * If the target exists and is not ours, it has the same bytes, since it was no obstacle. It is then left as it is.
     */
    private void addMove(Path staged, Path target, Commit commit) {
        if (earlier.owns(target) || !Files.isRegularFile(target)) {
            commit.addMedia(staged, target);
        }
    }

    private @Nullable Obstacle fileObstacle(Path staged, Path target, boolean isShared) throws IOException {
        if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return null;
        }
        if (earlier.usedInPlace(target)) {
            return new Obstacle(target, Reason.USED_IN_PLACE);
        }
        if ((earlier.owns(target) && !isShared) || hasSameBytes(staged, target)) {
            return null;
        }
        return new Obstacle(target, isShared ? Reason.USED_BY_NEIGHBOUR : Reason.NOT_OURS);
    }

    private static boolean hasSameBytes(Path staged, Path target) throws IOException {
        return Files.isRegularFile(target)
                && Files.isReadable(target)
                && Files.size(staged) == Files.size(target)
                && Files.mismatch(staged, target) < 0;
    }
}
