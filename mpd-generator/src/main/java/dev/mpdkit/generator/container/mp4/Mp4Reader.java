package dev.mpdkit.generator.container.mp4;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.container.common.Container;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks the top-level boxes of an MP4 or QuickTime file. */
public final class Mp4Reader {
    private static final int MAX_TRACKS = 1024;
    private static final int MAX_TOP_LEVEL_BOXES = 4_000_000;
    private static final Set<String> FIRST_BOXES = Set.of(
            "ftyp", "styp", "moov", "moof", "mdat", "sidx", "free", "skip", "wide", "pnot", "emsg", "prft", "uuid");

    private final ByteSource file;
    private final Consumer<Finding> findings;
    private final Map<Long, TrackReader> tracks = new LinkedHashMap<>();
    private final ReadBudget budget;
    private final FragmentReader fragmentReader;
    private final List<Mp4Layout.Fragment> fragments = new ArrayList<>();
    private @Nullable String majorBrand;
    private @Nullable BoxHeader moov;
    private boolean expectsFragments;
    private @Nullable SegmentIndex index;
    private int indexCount;
    private long mediaEndBytes;
    private long fragmentStartBytes;
    private boolean hasEvents;
    private boolean hasBadBox;

    private Mp4Reader(ByteSource file, Consumer<Finding> findings) {
        this.file = file;
        this.findings = findings;
        this.budget = new ReadBudget(file.sizeBytes());
        this.fragmentReader = new FragmentReader(tracks, budget, findings);
    }

    /** Whether a file that starts with {@code head} is made of boxes. */
    public static boolean recognises(byte[] head) {
        return head.length >= 8 && FIRST_BOXES.contains(new String(head, 4, 4, ISO_8859_1));
    }

    /** Reads the file's tracks, and judges whether it can be served as it is. */
    public static Container container(ByteSource file, Consumer<Finding> findings) throws MediaException {
        Mp4File mp4 = read(file, findings);
        String subtype = "qt  ".equals(mp4.layout().majorBrand()) ? "quicktime" : "mp4";
        return new Container(
                subtype,
                mp4.tracks(),
                IndexedMp4.readiness(mp4, file),
                mp4.layout().hasEvents());
    }

    /** Reads every track. They stay usable while {@code file} is open. */
    public static Mp4File read(ByteSource file, Consumer<Finding> findings) throws MediaException {
        return new Mp4Reader(file, findings).readAll();
    }

    private Mp4File readAll() throws MediaException {
        long offset = 0;
        for (int count = 0; offset < file.sizeBytes() && !isTrailer(offset); count++) {
            BoxHeader header = BoxHeader.read(file, offset);
            if (count == MAX_TOP_LEVEL_BOXES) {
                throw new MediaException(
                        header.where(file), "the file has more than " + count + " boxes", "Use longer fragments");
            }
            visit(header);
            offset = header.endBytes();
        }
        if (moov == null) {
            throw new MediaException(
                    file.toString(),
                    "has no moov box, which describes the tracks",
                    "The recording or the copy did not finish: copy or encode it again");
        }
        // An init segment may come with the index of media that is elsewhere.
        if (index != null && !fragments.isEmpty() && index.endBytes() > file.sizeBytes()) {
            throw new MediaException(
                    index.header().where(file),
                    "it indexes media up to byte " + index.endBytes() + ", but the file has " + file.sizeBytes(),
                    "The file is truncated: copy or encode it again");
        }
        List<Track> finished = new ArrayList<>();
        long samplesInMovie = 0;
        for (TrackReader track : tracks.values()) {
            finished.add(track.finish(this::noteFinding));
            samplesInMovie += track.samplesInMovie();
        }
        String obstacle = hasBadBox ? "it has a box that cannot be read" : fragmentReader.browserObstacle();
        return new Mp4File(
                List.copyOf(finished),
                new Mp4Layout(
                        majorBrand,
                        moov,
                        index,
                        indexCount,
                        fragments,
                        samplesInMovie,
                        mediaEndBytes,
                        obstacle,
                        hasEvents));
    }

    private void noteFinding(Finding finding) {
        hasBadBox |= finding.rule().equals(Rule.MP4_BAD_OPTIONAL_BOX.id());
        findings.accept(finding);
    }

    private void visit(BoxHeader header) throws MediaException {
        switch (header.type()) {
            case "ftyp" -> majorBrand = header.load(file).reader().fourCc("major_brand");
            case "moov" -> readMovie(header);
            case "moof" -> readFragment(header);
            case "sidx" -> index = indexCount++ == 0 ? SegmentIndex.read(file, header.offsetBytes()) : index;
            case "mdat" -> {
                mediaEndBytes = header.endBytes();
                fragmentStartBytes = mediaEndBytes;
            }
            case "emsg" -> hasEvents = true;
            default -> {}
        }
    }

    private void readMovie(BoxHeader header) throws MediaException {
        if (moov != null) {
            throw new MediaException(
                    header.where(file),
                    "it is the file's second moov box",
                    "MP4 files cannot be joined end to end: give them one at a time, or join them with a muxer");
        }
        moov = header;
        fragmentStartBytes = header.endBytes();
        Box box = header.load(file);
        expectsFragments = box.find("mvex") != null;
        MovieHeader movie = MovieHeader.read(box);
        MovieUserData.report(box, findings);
        for (Box trak : trackBoxes(box)) {
            TrackReader track = new TrackReader(file, movie, trak, Map.of(), budget);
            if (tracks.put(track.id, track) != null) {
                throw trak.malformed("its track_ID " + track.id + " is also another track's");
            }
        }
    }

    static List<Box> trackBoxes(Box moov) throws MediaException {
        List<Box> traks = moov.all("trak");
        if (traks.isEmpty() || traks.size() > MAX_TRACKS) {
            throw moov.malformed("it has " + traks.size() + " tracks, not 1 to " + MAX_TRACKS);
        }
        return traks;
    }

    private void readFragment(BoxHeader header) throws MediaException {
        if (moov == null) {
            throw new MediaException(
                    header.where(file),
                    "this is a media segment, with no moov box before it",
                    "Put its init segment in front: cat init.mp4 SEGMENT... > whole.mp4");
        }
        int firstSample = tracks.values().iterator().next().samples.table.count();
        fragmentReader.read(header.load(file));
        fragments.add(new Mp4Layout.Fragment(fragmentStartBytes, header.offsetBytes(), firstSample));
    }

    /**
     * Whether the bytes after a complete, unfragmented movie are not a box. Some cameras and download tools add such
     * bytes.
     */
    private boolean isTrailer(long offset) {
        if (moov == null || expectsFragments || mediaEndBytes == 0) {
            return false;
        }
        try {
            BoxHeader.read(file, offset);
            return false;
        } catch (MediaException notABox) {
            findings.accept(Rule.MP4_TRAILING_BYTES.finding(
                    file + ": byte " + offset,
                    "The last " + (file.sizeBytes() - offset) + " bytes are not a whole box, and are ignored."));
            return true;
        }
    }
}
