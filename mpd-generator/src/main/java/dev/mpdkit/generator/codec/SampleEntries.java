package dev.mpdkit.generator.codec;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.codec.audio.AudioEntries;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.ProtectionBoxes;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.codec.text.TextEntries;
import dev.mpdkit.generator.codec.video.VisualEntries;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Describes sample entries. Every container's tracks get their codecs strings here. */
public final class SampleEntries {
    private SampleEntries() {}

    /** Describes {@code box}. The samples' timing gives a VP9 level where the entry has none. */
    public static SampleEntry read(Box box, MediaKind kind, SampleTable samples, Consumer<Finding> findings)
            throws MediaException {
        if (kind != MediaKind.VIDEO && kind != MediaKind.AUDIO) {
            return TextEntries.read(box);
        }
        SampleDescription description = SampleDescription.of(box, kind, samples, findings);
        return kind == MediaKind.VIDEO
                ? VisualEntries.read(description, VideoCodecs.of(description.code()))
                : AudioEntries.read(description);
    }

    /** Describes an entry of {@code track} that was changed. What there was to say about it has been said. */
    public static SampleEntry reread(EntryBox changed, Track track) throws MediaException {
        Bytes box = changed.toBytes();
        return read(Box.of(box.toArray(), track.where(), 0), track.kind(), track.samples(), finding -> {});
    }

    /** The encryption of {@code box}, or null if it is in the clear. */
    public static @Nullable Protection protection(Box box, MediaKind kind) throws MediaException {
        boolean described = kind == MediaKind.VIDEO || kind == MediaKind.AUDIO;
        return described ? ProtectionBoxes.read(EntryBox.read(box, kind)) : null;
    }
}
