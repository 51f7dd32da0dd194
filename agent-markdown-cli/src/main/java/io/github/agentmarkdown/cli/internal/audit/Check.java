package io.github.agentmarkdown.cli.internal.audit;

import java.util.Locale;
import java.util.function.Function;

/**
 * One thing that a site should do.
 *
 * @param name the id within its group; scripts depend on it, so it never changes
 * @param title what holds when the check passes
 * @param fix how to mend a failure
 */
record Check(Group group, String name, int weight, String title, String fix, Function<Survey, Findings> test) {

    enum Group {
        REACH("Can agents reach it?"),
        FIND("Can they find their way?"),
        READ("Can they read it?"),
        SAFE("Is it safe?");

        private final String question;

        Group(String question) {
            this.question = question;
        }

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        String question() {
            return question;
        }

        Check check(String name, int weight, Function<Survey, Findings> test, String title, String fix) {
            return new Check(this, name, weight, title, fix, test);
        }
    }

    String id() {
        return group.id() + "." + name;
    }
}
