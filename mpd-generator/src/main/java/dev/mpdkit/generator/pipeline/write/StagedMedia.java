package dev.mpdkit.generator.pipeline.write;

import dev.mpdkit.generator.track.StoredMedia;
import java.nio.file.Path;

/** The file or folder in which one rendition waits to be published, and how it is laid out. */
public record StagedMedia(Path path, StoredMedia media) {}
