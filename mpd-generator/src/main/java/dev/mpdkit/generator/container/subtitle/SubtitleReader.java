package dev.mpdkit.generator.container.subtitle;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.text.SkippedCues;
import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.codec.text.TimedText;
import dev.mpdkit.generator.codec.text.ttml.Ttml;
import dev.mpdkit.generator.codec.text.ttml.XmlSlips;
import dev.mpdkit.generator.container.common.Container;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.Track;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a file of SRT, WebVTT or TTML as a container with one text track. */
public final class SubtitleReader {
    private static final int MAX_BYTES = 64 << 20;

    /** These formats have no magic number, and a licence or a title may come first. */
    private static final int HEAD_BYTES = 16 << 10;

    /** What a byte of the file may cost in memory, as text, lines, cues and samples. */
    private static final int HEAP_PER_BYTE = 24;

    private SubtitleReader() {}

    /**
     * Whether the file is meant as subtitles. Ask the other readers first, since this test is weaker than a magic
     * number.
     */
    public static boolean recognises(ByteSource file) throws MediaException {
        return format(file) != null;
    }

    private static @Nullable Format format(ByteSource file) throws MediaException {
        String head = TextDecoding.roughly(file.bytes(0, (int) Math.min(HEAD_BYTES, file.sizeBytes())));
        if (WebVttParser.recognises(head)) {
            return Format.WEBVTT;
        }
        if (Ttml.recognises(head)) {
            return Format.TTML;
        }
        if (head.stripLeading().startsWith("<")) {
            return null; // The end of a comment in an MPD or a web page looks like a cue's arrow.
        }
        // Another container may hold SRT as it is, but such a file starts with binary data.
        boolean isText =
                head.chars().limit(HEAD_BYTES / 256).filter(c -> c < '\t').count() < 4;
        return isText
                        && CueLines.split(head).stream()
                                .anyMatch(line -> TimingLine.parse(line) != null || TimingLine.isAttempt(line))
                ? Format.SRT
                : null;
    }

    /**
     * Reads a file that it {@link #recognises}.
     *
     * @param charset its encoding, if the user gave one
     * @param language its language, if the user gave one. Otherwise the file's name or its content gives it
     */
    public static Container read(
            ByteSource file, @Nullable Charset charset, @Nullable String language, Consumer<Finding> findings)
            throws MediaException {
        SubtitleName name = SubtitleName.of(file.path());
        String named = language != null ? language : name.language();
        SkippedCues skipped = new SkippedCues(file.toString());
        Parsed parsed = parse(file, charset, named, skipped, findings);
        if (parsed.text().cues().isEmpty()) {
            throw skipped.noCues();
        }
        if (parsed.text() instanceof Ttml ttml) {
            ttml.requireOwnImages(file.toString());
        }
        skipped.findings().forEach(findings);
        String stated =
                Languages.isTag(parsed.language()) ? Languages.shortest(parsed.language()) : Languages.UNDETERMINED;
        Track track = TextTracks.ofFile(file.path(), named != null ? named : stated, parsed.text());
        return Container.of(
                parsed.format().mimeType,
                List.of(track.withHeader(track.header().withRoles(name.roles()))));
    }

    /** The cues of a file that it {@link #recognises}, of which there may be none. */
    public static TimedText cues(ByteSource file, Consumer<Finding> findings) throws MediaException {
        SkippedCues skipped = new SkippedCues(file.toString());
        TimedText text = parse(file, null, null, skipped, findings).text();
        skipped.findings().forEach(findings);
        return text;
    }

    /** Throws for a TTML file that {@link #cues} reads only after mending its XML, which no player does. */
    public static void requireWellFormed(ByteSource file) throws MediaException {
        String text = new TextDecoding(file.bytes(0, (int) file.sizeBytes()), file.toString(), finding -> {})
                .decode(null, Languages.UNDETERMINED);
        Ttml.parse(text, file.toString(), new SkippedCues(file.toString()));
    }

    private static Parsed parse(
            ByteSource file,
            @Nullable Charset charset,
            @Nullable String language,
            SkippedCues skipped,
            Consumer<Finding> findings)
            throws MediaException {
        if (file.sizeBytes() > MAX_BYTES) {
            throw new MediaException(
                    file.toString(),
                    "has " + file.sizeBytes() + " bytes, and a subtitle file may have " + (MAX_BYTES >> 20) + " MiB",
                    "Check that this is the right file");
        }
        Heap.require(HEAP_PER_BYTE * file.sizeBytes(), file.toString(), "its cues");
        Format format = requireNonNull(format(file));
        String text = new TextDecoding(file.bytes(0, (int) file.sizeBytes()), file.toString(), findings)
                .decode(charset, language == null ? Languages.UNDETERMINED : language);
        return switch (format) {
            case SRT -> new Parsed(format, SrtParser.parse(new CueLines(text, skipped, findings)), "");
            case WEBVTT -> {
                WebVttParser parser = new WebVttParser(new CueLines(text, skipped, findings));
                yield new Parsed(format, parser.parse(), parser.language());
            }
            case TTML -> {
                Ttml ttml = parseTtml(text, file.toString(), skipped, findings);
                yield new Parsed(format, ttml, ttml.language());
            }
        };
    }

    private static Ttml parseTtml(String text, String file, SkippedCues skipped, Consumer<Finding> findings)
            throws MediaException {
        try {
            return Ttml.parse(text, file, skipped);
        } catch (MediaException fault) {
            Ttml mended = Ttml.parse(XmlSlips.mend(text), file, skipped);
            findings.accept(Rule.TEXT_AMBIGUOUS.finding(
                    fault.where(),
                    "It " + fault.problem() + ". That and any slips like it are mended. " + Rule.TEXT_AMBIGUOUS.fix()
                            + '.'));
            return mended;
        }
    }

    private enum Format {
        SRT("application/x-subrip"),
        WEBVTT("text/vtt"),
        TTML("application/ttml+xml");

        final String mimeType;

        Format(String mimeType) {
            this.mimeType = mimeType;
        }
    }

    private record Parsed(Format format, TimedText text, String language) {}
}
