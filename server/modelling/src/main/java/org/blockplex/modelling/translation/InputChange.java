package org.blockplex.modelling.translation;

/** An input as its file has it, and the value that takes its place. */
public record InputChange(Input input, double to) {
    public String name() {
        return input.name();
    }
}
