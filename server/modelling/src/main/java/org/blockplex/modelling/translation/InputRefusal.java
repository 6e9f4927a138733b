package org.blockplex.modelling.translation;

import java.util.List;
import org.blockplex.solver.naming.Names;

/** Why a name means no input, in sentences for the user. */
public final class InputRefusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String sentences;

    public InputRefusal(String sentences) {
        super(sentences);
        this.sentences = sentences;
    }

    /** With the nearest of the known names, if one is near. */
    public static InputRefusal unknown(String name, List<Input> known) {
        return new InputRefusal("The model has no input “" + name + "”."
                + new Names(known.size(), index -> known.get(index).name()).didYouMean(name));
    }

    @Override
    public String getMessage() {
        return sentences;
    }
}
