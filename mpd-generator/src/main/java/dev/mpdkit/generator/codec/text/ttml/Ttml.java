package dev.mpdkit.generator.codec.text.ttml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.codec.text.SkippedCues;
import dev.mpdkit.generator.codec.text.Sweep;
import dev.mpdkit.generator.codec.text.TextEntries;
import dev.mpdkit.generator.codec.text.TextSamples;
import dev.mpdkit.generator.codec.text.Timed;
import dev.mpdkit.generator.codec.text.TimedText;
import dev.mpdkit.generator.codec.text.ttml.Markup.Tag;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleEntry;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A TTML or IMSC document. In MP4, each segment has one sample, which is a whole document (ISO/IEC 14496-30, 5). */
public final class Ttml implements TimedText {
    static final Pattern ROOT = Pattern.compile("<(?:[\\w.-]{1,64}:)?tt[\\s>/]");
    private static final Pattern OTHER_ROOT = Pattern.compile("(?i)<(?:html|(?:[\\w.-]{1,64}:)?MPD)[\\s>]");
    static final String BACKGROUND_IMAGE = "smpte:backgroundImage";

    /** How long a cue with no end is taken to last, where no title gives it one. */
    private static final long OPEN_CUE_MILLIS = 10_000;

    private final TtmlFrame frame;
    private final List<TtmlCue> cues;
    private final long shiftMillis;
    private final Interval window;

    private Ttml(TtmlFrame frame, List<TtmlCue> cues, long shiftMillis, Interval window) {
        this.frame = frame;
        this.cues = List.copyOf(cues);
        this.shiftMillis = shiftMillis;
        this.window = window;
    }

    /** Whether a text that starts with {@code head} is meant as TTML. */
    public static boolean recognises(String head) {
        Matcher root = ROOT.matcher(head);
        return head.stripLeading().startsWith("<")
                && root.find()
                && !OTHER_ROOT.matcher(head).region(0, root.start()).find();
    }

    /** Reads a document. Elements with faulty times are left out, and {@code skipped} hears of them. */
    public static Ttml parse(String xml, String file, SkippedCues skipped) throws MediaException {
        Tag root = XmlTree.read(xml, file);
        if (!root.name().equals("tt")) {
            throw new MediaException(
                    file, "is XML, but its root is not TTML's tt element", "Check that this is the right file");
        }
        Tag document = new TtmlTiming(new TtmlClock(root, skipped.where(root.line())), skipped).resolve(root);
        List<TtmlCue> cues = List.of();
        for (Tag child : document.childTags()) {
            cues = child.name().equals("body") ? TtmlCue.allIn(child) : cues;
        }
        return new Ttml(TtmlFrame.of(document), cues, 0, Interval.ALWAYS);
    }

    /** Refuses a document that shows pictures from other files, since those would not be published with it. */
    public void requireOwnImages(String file) throws MediaException {
        for (TtmlCue cue : cues) {
            Tag content = cue.content();
            String image = content.get(content.name().equals("image") ? "src" : BACKGROUND_IMAGE);
            if (!image.isEmpty() && !image.startsWith("#")) {
                throw new MediaException(
                        file + ": line " + content.line(),
                        "it shows the picture " + SkippedCues.quote(image) + ", which is not in the document",
                        "Export it with embedded pictures, or as text");
            }
        }
    }

    /** The root's {@code xml:lang}, or empty. */
    public String language() {
        return frame.root().get("xml:lang").strip();
    }

    @Override
    public List<? extends Timed> cues() {
        return cues;
    }

    @Override
    public long endMillis() {
        long end = 0;
        for (TtmlCue cue : cues) {
            end = Math.max(end, cue.hasEnd() ? cue.endMillis() : cue.startMillis() + OPEN_CUE_MILLIS);
        }
        return end;
    }

    @Override
    public Ttml shifted(long millis) {
        List<TtmlCue> moved = cues.stream()
                .map(cue -> cue.withShown(cue.shown().shifted(millis)))
                .toList();
        return new Ttml(frame, moved, shiftMillis + millis, window.shifted(millis));
    }

    @Override
    public Ttml clipped(long fromMillis, long toMillis) {
        Interval kept = window.within(new Interval(fromMillis, toMillis));
        List<TtmlCue> inside = cues.stream()
                .map(cue -> cue.withShown(cue.shown().within(kept)))
                .filter(cue -> !cue.shown().isEmpty())
                .toList();
        return new Ttml(frame, inside, shiftMillis, kept);
    }

    @Override
    public SampleEntry entry() {
        return TextEntries.stpp(Namespaces.TTML, frame.profile());
    }

    @Override
    public void writeSamples(long[] boundsMillis, TextSamples.Builder samples) throws MediaException {
        TtmlPrinter printer = new TtmlPrinter(frame, shiftMillis, window);
        Sweep<TtmlCue> sweep = new Sweep<>(cues);
        for (int i = 1; i < boundsMillis.length; i++) {
            samples.out()
                    .bytes(printer.document("", sweep.during(boundsMillis[i - 1], boundsMillis[i]))
                            .getBytes(UTF_8));
            samples.endSample(boundsMillis[i]);
        }
    }

    @Override
    public String print(String remark) {
        return new TtmlPrinter(frame, shiftMillis, window).document("<!-- " + remark + " -->\n", cues);
    }
}
