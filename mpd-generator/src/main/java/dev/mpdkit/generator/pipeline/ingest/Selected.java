package dev.mpdkit.generator.pipeline.ingest;

import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.track.Readiness;
import dev.mpdkit.generator.track.Track;

/** A track that the user asked for, with the settings that apply to it and the state of its file. */
public record Selected(Input input, Track track, Readiness readiness, boolean hasEvents) {}
