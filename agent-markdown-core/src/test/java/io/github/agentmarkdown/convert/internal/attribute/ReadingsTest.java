package io.github.agentmarkdown.convert.internal.attribute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReadingsTest {

    @Test
    void aValueThatComesAgainIsReadOnce() {
        List<String> read = new ArrayList<>();
        Readings<Boolean> readings = new Readings<>(read::add);

        readings.of("card");
        readings.of(new StringBuilder("card").toString());

        assertThat(read).containsExactly("card");
    }

    @Test
    void valuesWithOneHashKeepTheirOwnMeanings() {
        Readings<String> readings = new Readings<>(value -> value + "!");

        assertThat(List.of(readings.of("Aa"), readings.of("BB"), readings.of("Aa")))
                .containsExactly("Aa!", "BB!", "Aa!");
    }

    @Test
    void threadsThatDisplaceEachOthersValuesGetTheRightMeanings() {
        Readings<Integer> readings = new Readings<>(Integer::valueOf);

        assertThat(IntStream.range(0, 200_000)
                        .parallel()
                        .map(i -> i % 9_000)
                        .filter(i -> readings.of(Integer.toString(i)) != i))
                .isEmpty();
    }
}
