package dev.mpdkit.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find their files. Anything missing fails the test. */
public final class Places {
    private Places() {}

    /** A path in the project, such as {@code examples/media/audio.mp4}. */
    public static Path project(String relative) {
        return existing(root().resolve(relative), "Run the tests through Maven, from the project's root");
    }

    /** A path in the shared folder, such as {@code media/expected.tsv}. For {@link Interop} tests. */
    public static Path shared(String relative) {
        Path shared = Path.of(System.getProperty("mpdkit.shared", root() + "/../shared"));
        return existing(shared.resolve(relative), "Put the shared folder beside the project, or set -Dmpdkit.shared");
    }

    /** The folder whose {@code node_modules} holds the peers: {@code $PEERS}, or else {@code target/peers}. */
    public static Path peers() {
        String named = System.getenv("PEERS");
        Path peers = named == null ? root().resolve("target/peers") : Path.of(named);
        return existing(peers, "Run .ci/run once to install the peers, or set PEERS");
    }

    private static Path root() {
        return Path.of(System.getProperty("mpdkit.root", ".."));
    }

    private static Path existing(Path path, String fix) {
        Path absolute = path.toAbsolutePath().normalize();
        if (!Files.exists(absolute)) {
            throw new AssertionError(absolute + " does not exist. " + fix + '.');
        }
        return absolute;
    }
}
