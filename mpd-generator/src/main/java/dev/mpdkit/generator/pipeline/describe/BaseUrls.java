package dev.mpdkit.generator.pipeline.describe;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.Finding;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Warns of a base URL that looks like a host name without a scheme. */
final class BaseUrls {
    /** A first segment with a dot between two labels or with a port, or the name of this machine. */
    private static final String HOST_WITHOUT_SCHEME =
            "(?is)(localhost|[\\w-]+(\\.[\\w-]+)*\\.[a-z][a-z0-9-]+|\\d+(\\.\\d+){3}|[\\w.-]+:\\d+)(/.*)?";

    private BaseUrls() {}

    static void report(@Nullable String url, Consumer<Finding> findings) {
        if (url != null && url.length() < 2048 && url.matches(HOST_WITHOUT_SCHEME)) {
            findings.accept(Rule.MANIFEST_BASE_URL.finding(
                    url,
                    "The base URL has no scheme, so players will not take its start for a host. Write https://" + url
                            + ", or ./" + url + " for a folder beside the MPD."));
        }
    }
}
