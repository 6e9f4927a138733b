package org.blockplex.modelling.translation;

/**
 * A number in the user's own file: a member of a MathProg parameter, or a workbook's cell that holds no formula.
 *
 * @param name as in {@code demand[Riga,3]}, {@code G11} or {@code Data!G11}
 * @param label the parameter's comment, or the texts beside and above the cell; may be empty
 */
public record Input(String name, String label, double value) {}
