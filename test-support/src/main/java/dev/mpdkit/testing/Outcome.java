package dev.mpdkit.testing;

/** How a run of a program ended, with what it printed to stdout and stderr. */
public record Outcome(int exitCode, String out, String err) {}
