/** The solver. Its name is the one that the jar's file name gave it as an automatic module. */
module blockplex.solver {
    requires de.siegmar.fastcsv;
    requires ejml.core;
    requires ejml.ddense;
    requires org.apache.commons.compress;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.fraction;
    requires org.apache.commons.text;
    requires org.dhatim.fastexcel;
    requires static org.jspecify;
    requires org.tukaani.xz;

    exports org.blockplex.solver;
    exports org.blockplex.solver.analysis;
    exports org.blockplex.solver.export;
    exports org.blockplex.solver.format;
    exports org.blockplex.solver.model;
    exports org.blockplex.solver.structure;
}
