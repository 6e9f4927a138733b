package org.blockplex.web.view;

import org.jspecify.annotations.Nullable;

/**
 * What every page must know of the request that it answers.
 *
 * @param root the path under which the server is found; empty at a host's root
 * @param name of whoever is signed in
 * @param onlyReads whether the page is of a problem that they cannot change
 */
public record Viewer(String root, @Nullable String name, boolean onlyReads) {}
