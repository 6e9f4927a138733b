package org.blockplex.modelling.workbook.value;

/** The result of a formula or of a part of one. */
public sealed interface Value permits Scalar, Grid, Reference {}
