package org.blockplex.web.view;

import java.util.List;
import org.blockplex.solver.naming.Family;

/**
 * One family of indexed variables, as the address asks to see it.
 *
 * @param families the names of all
 * @param wanted an index for each of its sets; empty for any
 */
public record FamilyView(List<String> families, Family family, List<String> wanted, boolean nonzeroOnly) {}
