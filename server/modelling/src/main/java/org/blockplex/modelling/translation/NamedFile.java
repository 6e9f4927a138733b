package org.blockplex.modelling.translation;

/** A file held in memory: one that a user gave, or one that a solved model gives back. */
@SuppressWarnings("ArrayRecordComponent")
public record NamedFile(String name, byte[] content) {}
