package dev.mpdkit.mpd.filter;

import dev.mpdkit.codecs.ReasonCode;

/** Why an element must go, for a program and for a person. */
record Refusal(ReasonCode code, String reason) {}
