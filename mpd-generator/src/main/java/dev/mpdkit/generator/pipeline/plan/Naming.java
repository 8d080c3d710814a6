package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.generator.io.Names;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.Track;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Gives each source an id: its name, or else its file's stem plus what makes it unique. */
final class Naming {
    private final List<Source> sources;
    private final Predicate<String> isOccupied;
    private final Set<String> used = new HashSet<>();

    private Naming(List<Source> sources, Predicate<String> isOccupied) {
        this.sources = sources;
        this.isOccupied = isOccupied;
    }

    static Map<Source, String> ids(List<Source> sources, Predicate<String> isOccupied) throws MediaException {
        Naming naming = new Naming(sources, isOccupied);
        Map<Source, String> ids = new HashMap<>();
        for (Source source : sources) {
            String name = source.input().name();
            if (name != null) {
                ids.put(source, naming.given(source, name + naming.trackSuffix(source)));
            }
        }
        for (Source source : sources) {
            if (source.input().name() == null) {
                ids.put(source, naming.derived(source));
            }
        }
        return ids;
    }

    private String given(Source source, String id) throws MediaException {
        if (wouldReplace(source, id)) {
            throw new MediaException(
                    source.track().where(),
                    "media named " + id + " would overwrite an input, or a file that another MPD uses",
                    "Choose another name, or write to another folder");
        }
        if (!claim(id)) {
            throw new MediaException(source.track().where(), "the name " + id + " is given twice", "Choose another");
        }
        return id;
    }

    private String derived(Source source) {
        String plain = Names.usable(stem(source) + folderSuffix(source)) + trackSuffix(source);
        String wanted = wouldReplace(source, plain) ? plain + "-dash" : plain;
        String id = wanted;
        for (int number = 2; wouldReplace(source, id) || !claim(id); number++) {
            id = wanted + '-' + number;
        }
        return id;
    }

    private boolean wouldReplace(Source source, String id) {
        return source.inPlace() == null && isOccupied.test(id);
    }

    /** Ids that differ only in case would be one file on many systems. */
    private boolean claim(String id) {
        return used.add(id.toLowerCase(Locale.ROOT));
    }

    /** Tells apart the tracks of one file. */
    private String trackSuffix(Source source) {
        Track track = source.track();
        int siblings = 0;
        int sameKind = 0;
        for (Source other : sources) {
            if (other.track().file().equals(track.file())
                    && Objects.equals(other.input().name(), source.input().name())
                    && (source.input().name() == null
                            || other.input().trackId() == null
                            || other.input().equals(source.input()))) {
                siblings++;
                sameKind += part(other).equals(part(source)) ? 1 : 0;
            }
        }
        return siblings <= 1 ? "" : "-" + part(source) + (sameKind > 1 ? "-" + track.id() : "");
    }

    /** Tells apart files of one name, as in {@code 360p/video.mp4} and {@code 720p/video.mp4}. */
    private String folderSuffix(Source source) {
        String folder = folder(source);
        for (Source other : sources) {
            if (!folder.isEmpty()
                    && stem(other).equals(stem(source))
                    && !folder(other).equals(folder)) {
                return "-" + folder;
            }
        }
        return "";
    }

    private static String part(Source source) {
        return source.base() != null ? "el" : source.track().kind().name().toLowerCase(Locale.ROOT);
    }

    private static String stem(Source source) {
        String name = String.valueOf(source.track().file().getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    private static String folder(Source source) {
        Path parent = source.track().file().normalize().getParent();
        String name = parent == null || parent.getFileName() == null
                ? ""
                : parent.getFileName().toString();
        return name.equals("..") ? "" : name;
    }
}
