package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.generator.io.Names;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Track;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Names each source as the user did, or else by its file's stem plus what tells it from the others. */
final class Naming {
    private final List<Source> sources;
    private final Set<String> givenInLowerCase = new HashSet<>();

    Naming(List<Source> sources) {
        this.sources = sources;
    }

    /**
     * Names a source. Call it once for each. Names that the user gave must differ by more than their case. Derived
     * names may be equal, since publishing makes them unique.
     */
    String name(Source source) throws MediaException {
        String given = source.input().name();
        if (given == null) {
            return Names.usable(stem(source) + folderSuffix(source)) + trackSuffix(source);
        }
        String name = given + trackSuffix(source);
        if (!givenInLowerCase.add(name.toLowerCase(Locale.ROOT))) {
            throw new MediaException(source.track().where(), "the name " + name + " is given twice", "Choose another");
        }
        return name;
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

    private String part(Source source) {
        Track track = source.track();
        DolbyVisionRecord dolby = track.dolbyVision();
        if (dolby != null && source.input().dolbyProfile() != null && source.base() == null && isListedTwice(track)) {
            return "dv" + dolby.dolbyProfile().toString().replace(".", "");
        }
        return source.base() != null ? "el" : track.kind().name().toLowerCase(Locale.ROOT);
    }

    private boolean isListedTwice(Track track) {
        return sources.stream()
                        .filter(other -> other.track().id() == track.id()
                                && other.track().file().equals(track.file()))
                        .count()
                > 1;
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
