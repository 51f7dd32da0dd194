package io.github.agentmarkdown.cli;

import io.github.agentmarkdown.cli.internal.io.Failure;

/** Checks the numbers given to options. */
final class Ranges {

    private Ranges() {}

    static int check(String option, int value, int least, int most) throws Failure {
        if (value < least || value > most) {
            throw new Failure(option + " must be " + (value < least ? "at least " + least : "at most " + most)
                    + ", but is " + value);
        }
        return value;
    }

    static int positive(String option, int value) throws Failure {
        return check(option, value, 1, Integer.MAX_VALUE);
    }
}
