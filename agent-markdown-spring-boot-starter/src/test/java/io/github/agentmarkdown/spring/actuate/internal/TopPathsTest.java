package io.github.agentmarkdown.spring.actuate.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.spring.actuate.internal.TrafficReport.PathCount;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TopPathsTest {

    private final TopPaths paths = new TopPaths();

    @Test
    void pagesWithFewRequestsSurviveAFloodOfOneOffPaths() {
        add("/ferns", 3);
        add("/moss", 2);
        IntStream.range(0, 50_000).forEach(i -> paths.add("/flood/" + i));

        assertThat(paths.top(2)).containsExactly(new PathCount("/ferns", 3), new PathCount("/moss", 2));
        assertThat(paths.top(Integer.MAX_VALUE)).hasSizeLessThanOrEqualTo(TopPaths.CAPACITY);
    }

    @Test
    void aPageThatBecomesPopularDuringAFloodOvertakesThoseWithAHistory() {
        IntStream.range(0, TopPaths.CAPACITY / 4).forEach(i -> add("/old/" + i, 100));
        for (int i = 0; i < 50_000; i++) {
            paths.add(i % 100 == 0 ? "/new" : "/flood/" + i);
        }

        assertThat(paths.top(1)).containsExactly(new PathCount("/new", 500));
    }

    @Test
    void threadsLoseNoRequestForAPopularPage() {
        add("/ferns", 10);
        IntStream.range(0, 40_000).parallel().forEach(i -> paths.add(i % 2 == 0 ? "/ferns" : "/flood/" + i));

        assertThat(paths.top(1)).containsExactly(new PathCount("/ferns", 20_010));
        assertThat(paths.top(Integer.MAX_VALUE)).hasSizeLessThanOrEqualTo(TopPaths.CAPACITY);
    }

    private void add(String path, int times) {
        IntStream.range(0, times).forEach(i -> paths.add(path));
    }
}
