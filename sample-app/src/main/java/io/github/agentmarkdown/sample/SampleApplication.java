package io.github.agentmarkdown.sample;

import io.github.agentmarkdown.convert.ConversionRule;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** Starts the shop. Serving Markdown takes no code: the rules below only refine it. */
@SpringBootApplication
public class SampleApplication {

    public static void main(String[] args) {
        SpringApplication.run(SampleApplication.class, args);
    }

    /** A style sheet makes these boxes stand out for people; a quote does the same for agents. */
    @Bean
    ConversionRule callouts() {
        return ConversionRule.matching(
                "div.callout", (element, content) -> "> **Note:** " + content.replace("\n", "\n> "));
    }
}
