package io.github.agentmarkdown.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Base64;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TokenCounterTest {

    static Stream<String> texts() {
        return Stream.of(
                "Ferns grow best in moist soil and open shade. Water them twice a week in summer, and cut back the"
                        + " old fronds before the new ones unfurl in spring.",
                "## Prices\n\n| Plant | Pot | Price |\n| --- | --- | --- |\n| [Lady fern](https://shop.example/ferns/lady)"
                        + " | 12 cm | $14.50 |\n| **Royal fern** | 19 cm | $22.00 |\n",
                "<div class=\"card mb-3\">\n    <a href=\"/ferns?page=2\" class=\"btn btn-primary\">Next page</a>\n"
                        + "    <img src=\"/img/fern-640.webp\" alt=\"A fern\" loading=\"lazy\">\n</div>\n",
                "for (int i = 0; i < plants.size(); i++) {\n    if (plants.get(i).needsWater()) {\n"
                        + "        schedule.add(new Task(\"water\", i));\n    }\n}\n",
                "蕨类植物喜欢潮湿的土壤和阴凉的环境。夏天每周浇水两次，春天新叶长出之前剪掉老叶。",
                "シダは湿った土と日陰を好みます。夏は週に二回水をやり、春に新しい葉が出る前に古い葉を切ります。",
                "고사리는 촉촉한 흙과 그늘을 좋아합니다. 여름에는 일주일에 두 번 물을 주고 봄에는 오래된 잎을 잘라 주세요.",
                "Папоротники любят влажную почву и тень. Летом поливайте их два раза в неделю, а весной срезайте старые листья.");
    }

    @ParameterizedTest
    @MethodSource("texts")
    void estimateIsNearTheExactCountEvenForShortTexts(String text) {
        assertThat(TokenCounter.estimate().count(text))
                .isCloseTo(TokenCounter.exact().count(text), withinPercentage(20));
    }

    @Test
    void estimateRunsAtMostAQuarterLowOnRandomData() {
        byte[] noise = new byte[600];
        new Random(3).nextBytes(noise);
        String text = Base64.getEncoder().encodeToString(noise);
        assertThat(TokenCounter.estimate().count(text))
                .isCloseTo(TokenCounter.exact().count(text), withinPercentage(25));
    }

    @Test
    void onlyEmptyTextHasNoTokens() {
        assertThat(TokenCounter.estimate().count("")).isZero();
        assertThat(Stream.of(" ", "\n", "a", "\uFFFF", "\uD800").map(TokenCounter.estimate()::count))
                .allMatch(count -> count > 0);
    }

    @Test
    void exactCountTakesSpecialTokensForText() {
        assertThat(TokenCounter.exact().count("Hello, world!")).isEqualTo(4);
        assertThat(TokenCounter.exact().count("<|endoftext|>")).isGreaterThan(1);
    }

    @Test
    void exactCountSurvivesOneEndlessWord() {
        assertThat(TokenCounter.exact().count("fern".repeat(25_000))).isBetween(10_000, 50_000);
    }
}
