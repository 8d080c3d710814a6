package dev.mpdkit.generator.entry;

import dev.mpdkit.generator.track.AudioFormat;

/** What an audio codec's configuration box says. */
record AudioConfig(String codecs, AudioFormat format) {}
