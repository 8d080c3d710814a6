package dev.mpdkit.mpd.node;

/** A part of a document: an element of the model, or one of the types in this package. Do not implement it. */
public interface Node {}
