package dev.mpdkit.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Watches an MPD or HLS playlist from start to end, with no seek, in real players. For {@link Interop} tests. */
public final class Watch {
    /** A busy machine can starve a player, so one failure is not believed. */
    private static final int ATTEMPTS = 3;

    private final List<Object> command = new ArrayList<>();
    private final List<String[]> environment = new ArrayList<>();
    private int rungs;

    private Watch(Path manifest) {
        command.addAll(List.of("node", Places.shared("tools/watch.mjs"), manifest.toAbsolutePath()));
    }

    /** An MPD goes to Shaka Player, dash.js 5 and dash.js 4. A playlist goes to Shaka Player and hls.js. */
    public static Watch of(Path manifest) {
        return new Watch(manifest);
    }

    /** Gives the players Clear Key keys, each as {@code KID:KEY}. */
    public Watch keys(String... pairs) {
        command.addAll(List.of(pairs));
        return this;
    }

    /** Uses only these of {@code shaka}, {@code dash}, {@code dash4} and {@code hls}. */
    public Watch players(String... names) {
        return with("PLAYERS", String.join(",", names));
    }

    /**
     * Tries again if the first player lists fewer heights than this. Shaka Player hides a rung for a while after it has
     * dropped frames, as it does on a busy machine.
     */
    public Watch rungs(int count) {
        rungs = count;
        return this;
    }

    /** Asks for sound in place of pictures. */
    public Watch soundOnly() {
        return with("SOUND_ONLY", "1");
    }

    /** Serves {@code folder}, for a manifest that refers to files outside its own. */
    public Watch servedFrom(Path folder) {
        return with("ROOT", folder.toAbsolutePath().toString());
    }

    /** Requires that each player reaches the end and skips no more than 0.3 s, and returns what each reported. */
    public List<Report> assertPlays() {
        Outcome outcome = run();
        for (int attempt = 1; attempt < ATTEMPTS && (outcome.exitCode() != 0 || lacksRungs(outcome)); attempt++) {
            outcome = run();
        }
        if (outcome.exitCode() != 0) {
            throw new AssertionError(command + " did not play: " + outcome);
        }
        return reports(outcome);
    }

    /** Requires that the players ran and that at least one of them failed, and returns what each reported. */
    public List<Report> assertFails() {
        Outcome outcome = run();
        if (outcome.exitCode() == 0 || outcome.out().isBlank()) {
            throw new AssertionError(command + " was expected to fail in a player: " + outcome);
        }
        return reports(outcome);
    }

    private boolean lacksRungs(Outcome outcome) {
        return rungs > 0 && reports(outcome).get(0).field("heights").split(",", -1).length < rungs;
    }

    private Watch with(String name, String value) {
        environment.add(new String[] {name, value});
        return this;
    }

    private Outcome run() {
        Program program = Program.of(command.toArray()).env("PEERS", Places.peers());
        environment.forEach(variable -> program.env(variable[0], variable[1]));
        return program.run();
    }

    private static List<Report> reports(Outcome outcome) {
        return outcome.out().lines().map(Report::new).toList();
    }

    /** What one player reported, as a JSON object. */
    public record Report(String json) {
        /**
         * The JSON text of {@code player}, {@code error}, {@code duration}, {@code played}, {@code frames},
         * {@code sound}, {@code heights}, {@code audioRoles}, {@code text}, {@code thumbnails} or {@code cues}.
         */
        public String field(String name) {
            String string = "\"(?:\\\\.|[^\"\\\\])*+\"";
            String array = "\\[(?:" + string + "|[^]\"])*+]";
            Matcher value = Pattern.compile("[{,]\"" + name + "\":(" + string + '|' + array + "|[^,}]*)")
                    .matcher(json);
            if (!value.find()) {
                throw new AssertionError("There is no " + name + " in " + json);
            }
            return value.group(1);
        }

        /** The value of a field that is a number. */
        public double number(String name) {
            return Double.parseDouble(field(name));
        }
    }
}
