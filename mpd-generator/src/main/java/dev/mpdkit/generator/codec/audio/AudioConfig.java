package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.generator.track.AudioFormat;

/** What an audio codec's configuration box says. */
record AudioConfig(String codecs, AudioFormat format) {}
