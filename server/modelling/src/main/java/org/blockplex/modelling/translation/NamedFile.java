package org.blockplex.modelling.translation;

/** A file held in memory: one that a user gave, or one that a solved model gives back. */
@SuppressWarnings("ArrayRecordComponent")
public record NamedFile(String name, byte[] content) {
    /** What follows a path's last separator, of either kind. */
    public static String lastName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
