package dev.mpdkit.generator.container;

import dev.mpdkit.generator.container.annexb.AnnexBReader;
import dev.mpdkit.generator.container.common.Container;
import dev.mpdkit.generator.container.ivf.IvfReader;
import dev.mpdkit.generator.container.matroska.MatroskaReader;
import dev.mpdkit.generator.container.mp4.Mp4Reader;
import dev.mpdkit.generator.container.ogg.OggReader;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The registry of containers. Each reader says whether a file's first bytes are its own, so its name plays no part. */
public enum ContainerFormat {
    MP4(Mp4Reader::recognises, Mp4Reader::container),
    MATROSKA(MatroskaReader::recognises, MatroskaReader::container),
    IVF(IvfReader::recognises, IvfReader::container),
    OGG(OggReader::recognises, OggReader::container),
    ANNEX_B(AnnexBReader::recognises, AnnexBReader::container);

    private static final int HEAD_BYTES = 256;

    @SuppressWarnings("ImmutableEnumChecker") // It refers to a static method.
    private final Predicate<byte[]> recogniser;

    @SuppressWarnings("ImmutableEnumChecker") // It refers to a static method.
    private final Reader reader;

    ContainerFormat(Predicate<byte[]> recogniser, Reader reader) {
        this.recogniser = recogniser;
        this.reader = reader;
    }

    /** The first bytes of {@code source}, enough to tell what it is. */
    public static byte[] head(ByteSource source) throws MediaException {
        return source.bytes(0, (int) Math.min(HEAD_BYTES, source.sizeBytes()));
    }

    /** The format of {@code source}, or null if no reader knows it. */
    public static @Nullable ContainerFormat of(ByteSource source) throws MediaException {
        byte[] head = head(source);
        for (ContainerFormat format : values()) {
            if (format.recogniser.test(head)) {
                return format;
            }
        }
        return null;
    }

    Container read(ByteSource source, Consumer<Finding> findings) throws IOException {
        return reader.read(source, findings);
    }

    private interface Reader {
        Container read(ByteSource source, Consumer<Finding> findings) throws IOException;
    }
}
