package io.github.agentmarkdown.cli.internal.audit;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a check saw: how many things it examined, and a sentence on each that was wrong. */
record Findings(int examined, List<String> problems) {

    /** Of a check that has nothing to examine, and so does not count. */
    static final Findings NOT_APPLICABLE = new Findings(0, List.of());

    static final Findings FINE = new Findings(1, List.of());

    @FunctionalInterface
    interface Examiner<T> {

        /** Says what is wrong with the subject, or returns {@code null}. */
        @Nullable
        String problem(T subject);
    }

    static <T> Findings each(Collection<T> subjects, Examiner<T> examiner) {
        return new Findings(
                subjects.size(),
                subjects.stream()
                        .map(examiner::problem)
                        .filter(Objects::nonNull)
                        .toList());
    }

    static Findings require(boolean holds, String problem) {
        return holds ? FINE : new Findings(1, List.of(problem));
    }

    Findings and(Findings more) {
        return new Findings(
                examined + more.examined,
                Stream.concat(problems.stream(), more.problems.stream()).toList());
    }
}
