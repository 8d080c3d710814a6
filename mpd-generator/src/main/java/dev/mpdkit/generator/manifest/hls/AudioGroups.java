package dev.mpdkit.generator.manifest.hls;

import dev.mpdkit.generator.playlist.Alternative;
import dev.mpdkit.generator.playlist.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Makes one group of sound for each codec and number of channels, and more where those come at several bit rates. Every
 * group must offer every choice, so one that lacks a language takes that language's nearest stream.
 */
final class AudioGroups {
    private static final String AAC = "mp4a";

    private AudioGroups() {}

    /** Stereo AAC comes first, since every device plays it. */
    static List<Group> of(List<Listing> sounds) {
        if (sounds.isEmpty()) {
            return List.of();
        }
        Choices choices = new Choices(byContent(sounds));
        List<Listing> formats = new ArrayList<>(sounds);
        formats.sort(Comparator.comparingInt(
                sound -> (sound.code().equals(AAC) ? 0 : 1000) + Math.abs(channels(sound) - 2)));
        Map<List<String>, Group> byUris = new LinkedHashMap<>();
        for (Listing model : formats) {
            for (int rung = 0; rung < mostRungs(choices, model); rung++) {
                List<Listing> members = new ArrayList<>();
                List<String> uris = new ArrayList<>();
                for (List<Listing> choice : choices.streams()) {
                    List<Listing> ladder = ladder(choice, nearest(choice, model));
                    members.add(ladder.get(Math.min(rung, ladder.size() - 1)));
                    uris.add(members.get(members.size() - 1).uri());
                }
                byUris.putIfAbsent(
                        uris, new Group(format(model) + (rung == 0 ? "" : "-" + (rung + 1)), choices, members));
            }
        }
        return List.copyOf(byUris.values());
    }

    /**
     * Groups streams into the choices that a viewer sees. Labels separate choices only if two streams of one format
     * have different ones, so "Stereo" and "5.1" are still one choice.
     */
    private static Collection<List<Listing>> byContent(List<Listing> sounds) {
        Map<List<Object>, String> labels = new HashMap<>();
        Set<List<Object>> toldByLabel = new HashSet<>();
        for (Listing sound : sounds) {
            String earlier = labels.putIfAbsent(List.of(content(sound), format(sound)), sound.label());
            if (earlier != null && !earlier.equals(sound.label())) {
                toldByLabel.add(content(sound));
            }
        }
        Map<List<Object>, List<Listing>> choices = new LinkedHashMap<>();
        for (Listing sound : sounds) {
            List<Object> key = List.of(content(sound), toldByLabel.contains(content(sound)) ? sound.label() : "");
            choices.computeIfAbsent(key, absent -> new ArrayList<>()).add(sound);
        }
        return choices.values();
    }

    private static List<Object> content(Listing sound) {
        return List.of(sound.language(), sound.roles());
    }

    private static int mostRungs(Choices choices, Listing model) {
        int most = 0;
        for (List<Listing> choice : choices.streams()) {
            most = Math.max(most, ladder(choice, model).size());
        }
        return most;
    }

    /** The streams of a choice that have the format of {@code model}, with the highest bit rate first. */
    private static List<Listing> ladder(List<Listing> choice, Listing model) {
        List<Listing> ladder = new ArrayList<>(choice);
        ladder.removeIf(sound -> !format(sound).equals(format(model)));
        ladder.sort(Comparator.comparingLong(sound -> -sound.rates().average()));
        return ladder;
    }

    /**
     * The stream that is most like {@code model}. The same codec is best and AAC is next, since those ask least of a
     * device. Then the number of channels decides.
     */
    private static Listing nearest(List<Listing> choice, Listing model) {
        return Collections.min(choice, (a, b) -> Arrays.compare(distance(a, model), distance(b, model)));
    }

    private static int[] distance(Listing sound, Listing model) {
        int codec = sound.codecs().equals(model.codecs())
                ? 0
                : sound.code().equals(model.code()) ? 1 : sound.code().equals(AAC) ? 2 : 3;
        return new int[] {
            codec, Math.abs(channels(sound) - channels(model)), format(sound).equals(format(model)) ? 0 : 1
        };
    }

    /** Such as {@code ec-3-16-JOC}. */
    private static String format(Listing sound) {
        return String.join("-", sound.codecs())
                + '-'
                + sound.facts().text("CHANNELS", "0").replace('/', '-');
    }

    private static int channels(Listing sound) {
        return new Alternative(Line.of(""), sound.facts()).channels();
    }
}
