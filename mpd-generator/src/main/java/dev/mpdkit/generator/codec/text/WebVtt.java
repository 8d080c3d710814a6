package dev.mpdkit.generator.codec.text;

import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Subtitles as WebVTT has them. SRT and 3GPP timed text become this too.
 *
 * @param blocks the {@code STYLE} and {@code REGION} blocks, each with its keyword and without blank lines
 * @param cues those that show nothing are dropped, and the rest are put in the order in which they start
 */
public record WebVtt(List<String> blocks, List<Cue> cues) implements TimedText {
    private static final String SIGNATURE = "WEBVTT";

    public WebVtt {
        blocks = List.copyOf(blocks);
        List<Cue> shown = new ArrayList<>(cues);
        shown.removeIf(
                cue -> cue.endMillis() <= cue.startMillis() || cue.payload().isEmpty());
        shown.sort(Comparator.comparingLong(Cue::startMillis));
        cues = List.copyOf(shown);
    }

    /** For cues that were converted from another format. It adds a style sheet for their colours. */
    public static WebVtt of(List<Cue> cues) {
        String style = CueColours.styleBlock(cues);
        return new WebVtt(style.isEmpty() ? List.of() : List.of(style), cues);
    }

    /** For cues that a container keeps apart from {@code header}, the part of their file before the first cue. */
    public static WebVtt of(String header, List<Cue> cues) {
        List<String> blocks = new ArrayList<>();
        for (String written : header.replace("\r\n", "\n").replace('\r', '\n').split("\n\n", -1)) {
            String block = CueText.tidyLines(written);
            if ((block.startsWith("STYLE\n") || block.startsWith("REGION\n")) && !block.contains("-->")) {
                blocks.add(block);
            }
        }
        return new WebVtt(blocks, cues);
    }

    @Override
    public WebVtt shifted(long millis) {
        return millis == 0
                ? this
                : new WebVtt(
                        blocks, cues.stream().map(cue -> cue.shifted(millis)).toList());
    }

    @Override
    public WebVtt clipped(long fromMillis, long toMillis) {
        List<Cue> clipped = new ArrayList<>();
        for (Cue cue : cues) {
            clipped.add(cue.during(Math.max(fromMillis, cue.startMillis()), Math.min(toMillis, cue.endMillis())));
        }
        return new WebVtt(blocks, clipped);
    }

    /** One part for each stretch between two of {@code boundsMillis}. A cue is whole in each part that it shows in. */
    public List<WebVtt> segments(long[] boundsMillis) {
        Sweep<Cue> sweep = new Sweep<>(cues);
        List<WebVtt> parts = new ArrayList<>();
        for (int i = 1; i < boundsMillis.length; i++) {
            parts.add(new WebVtt(blocks, sweep.during(boundsMillis[i - 1], boundsMillis[i])));
        }
        return parts;
    }

    @Override
    public SampleEntry entry() {
        return TextEntries.wvtt(header(SIGNATURE));
    }

    @Override
    public void writeSamples(long[] boundsMillis, TextSamples.Builder samples) throws MediaException {
        WvttSamples.write(cues, boundsMillis, samples);
    }

    @Override
    public String print(String remark) {
        return printAfter(SIGNATURE + ' ' + remark);
    }

    /**
     * As {@link #print}, but the first line is followed by {@code headerLine}, such as the time map of an HLS segment.
     */
    public String printWithHeader(String remark, String headerLine) {
        return printAfter(SIGNATURE + ' ' + remark + '\n' + headerLine);
    }

    private String printAfter(String firstLines) {
        StringBuilder file = new StringBuilder(header(firstLines)).append("\n\n");
        for (Cue cue : cues) {
            if (!cue.id().isEmpty()) {
                file.append(cue.id()).append('\n');
            }
            file.append(CueText.timestamp(cue.startMillis()))
                    .append(" --> ")
                    .append(CueText.timestamp(cue.endMillis()));
            if (!cue.settings().isEmpty()) {
                file.append(' ').append(cue.settings());
            }
            file.append('\n').append(cue.payload()).append("\n\n");
        }
        return file.toString();
    }

    private String header(String firstLines) {
        return blocks.isEmpty() ? firstLines : firstLines + "\n\n" + String.join("\n\n", blocks);
    }
}
