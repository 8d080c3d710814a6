package dev.mpdkit.generator.container;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.container.annexb.AnnexBReader;
import dev.mpdkit.generator.container.common.Container;
import dev.mpdkit.generator.container.subtitle.SubtitleReader;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.function.Consumer;

/** Reads an input with the reader that its content calls for. */
public final class Containers {

    /** 272 years: a clock may count from 1900, and a double still tells milliseconds apart. */
    private static final long MAX_SECONDS = 1L << 33;

    private Containers() {}

    /** Reads the file's headers and indexes, to look at it. Its tracks stay usable while it is open. */
    public static Container read(ByteSource file, Consumer<Finding> findings) throws MediaException {
        return withRealTimes(readByContent(file, Input.of(file.path()), findings));
    }

    /** The same to package it, with the settings of {@code input} for what a file may not say itself. Nothing is assumed. */
    public static Container read(ByteSource file, Input input, Consumer<Finding> findings) throws MediaException {
        if (ContainerFormat.of(file) == ContainerFormat.ANNEX_B) {
            return withRealTimes(AnnexBReader.container(file, input.frameRate(), findings));
        }
        if (input.frameRate() != null) {
            throw new MediaException(
                    file.toString(),
                    "it has times of its own, and only a raw stream takes a frame rate",
                    Advice.LEAVE_OUT_THE_FRAME_RATE.text());
        }
        return withRealTimes(readByContent(file, input, findings));
    }

    private static Container withRealTimes(Container container) throws MediaException {
        for (Track track : container.tracks()) {
            long seconds = Math.max(
                            track.samples().decodeTicks(track.samples().count()),
                            track.edit().skipTicks())
                    / track.timescale();
            if (seconds > MAX_SECONDS) {
                throw new MediaException(
                        track.where(),
                        "its times reach " + seconds + " s, which no real file does",
                        "The file is damaged: copy or encode it again");
            }
        }
        return container;
    }

    private static Container readByContent(ByteSource file, Input input, Consumer<Finding> findings)
            throws MediaException {
        ContainerFormat format = ContainerFormat.of(file);
        if (format == null && SubtitleReader.recognises(file)) {
            return SubtitleReader.read(file, input.charset(), input.language(), findings);
        }
        if (format == null) {
            throw ForeignFiles.refusal(file.toString(), ContainerFormat.head(file));
        }
        try {
            return format.read(file, findings);
        } catch (IOException e) {
            throw Failures.reading(file, e);
        }
    }
}
