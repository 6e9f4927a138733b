package org.blockplex.web.view;

import java.util.List;
import java.util.SortedMap;
import org.blockplex.modelling.translation.Input;

/**
 * The page of a solve's inputs.
 *
 * @param found those that the search finds
 * @param typed the new values so far, by the inputs' names
 */
public record InputsView(BaseView base, List<Input> found, String search, int page, SortedMap<String, String> typed) {
    /** Goes before an input's name in the name of its field. */
    public static final String FIELD = "set:";
}
