package org.blockplex.modelling.mathprog.data;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blockplex.modelling.mathprog.evaluation.Environment;
import org.blockplex.modelling.mathprog.evaluation.Parameter;
import org.blockplex.modelling.mathprog.syntax.Lexer;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.mathprog.syntax.SourceText;
import org.blockplex.modelling.mathprog.syntax.Token;

/** Reads the blocks of a data section, up to {@code end;} or the end of the file. */
public final class DataSection {
    private final Environment environment;
    private final Set<Parameter> provided = new HashSet<>();

    /** One instance reads all of a model's data sections, since each parameter may have only one block among them. */
    public DataSection(Environment environment) {
        this.environment = environment;
    }

    /** Adds a notice if the section goes on after its {@code end;}. */
    public void read(SourceText source, int offset, List<String> notices) {
        Lexer lexer = Lexer.ofData(source, offset, environment.budget::tick);
        DataTokens tokens = new DataTokens(lexer, environment);
        try {
            while (!lexer.at(Token.END) && !lexer.at("end")) {
                if (lexer.accept("set")) {
                    new SetBlock(tokens).read();
                } else if (lexer.accept("param")) {
                    new ParameterBlock(tokens, provided).read();
                } else if (!lexer.accept("data") && !lexer.at(Token.SEMICOLON)) {
                    throw lexer.unexpected(
                            "set, param or end",
                            "A data section holds only data; put other statements in the model, before data;.");
                }
                lexer.expect(Token.SEMICOLON, "End each block of data with a semicolon.");
            }
        } catch (ModelError error) {
            throw error.orAt(lexer.span());
        }
        lexer.reportTextAfterEnd(notices);
    }
}
