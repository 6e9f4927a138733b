package org.blockplex.web.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model's text, to be edited.
 *
 * @param problem null for a new model
 * @param version the one whose text this is; 0 for a new model
 * @param files the model's, then its data files; none if they are too large to edit
 * @param remark what to know about the text; may be empty
 */
public record EditorView(
        @Nullable ProblemRef problem,
        int version,
        int latestVersion,
        List<Text> files,
        boolean isMathProg,
        String remark) {
    /** The most that the files may hold together. */
    public static final int MOST_BYTES = 1_000_000;

    public record Text(String fileName, String content) {}
}
