package org.blockplex.workbench.study;

import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Studies;
import org.blockplex.workbench.library.StudyCases;

/** What it takes to run a study, or to show one. */
public record StudyParts(Studies studies, StudyCases cases, Solves solves, Variants variants) {}
