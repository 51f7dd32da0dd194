package io.github.agentmarkdown.detect;

import java.util.List;
import java.util.Objects;

/**
 * An AI agent, and how to recognize it.
 *
 * <pre>{@code
 * new Agent("AcmeReader", "Acme", Purpose.USER, List.of("AcmeReader"), List.of("reader.acme.example"), false);
 * }</pre>
 *
 * @param name what reports and meters call it
 * @param operator who runs it
 * @param purpose why it reads pages
 * @param tokens its names in {@code User-Agent}, each matched on word boundaries and in any letter case
 * @param signers the hosts that it names in {@code Signature-Agent}, such as {@code chatgpt.com}
 * @param plainText whether it refuses {@code text/markdown}, and so gets its Markdown as {@code text/plain}
 */
public record Agent(
        String name, String operator, Purpose purpose, List<String> tokens, List<String> signers, boolean plainText) {

    /**
     * Creates an agent.
     *
     * @throws IllegalArgumentException if the name is blank, a token could never match, or a signer is not a host name
     */
    public Agent {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(operator, "operator");
        Objects.requireNonNull(purpose, "purpose");
        if (name.isBlank()) {
            throw new IllegalArgumentException("An agent's name must not be blank");
        }
        tokens = List.copyOf(tokens);
        tokens.forEach(TokenTable::requireToken);
        signers = signers.stream().map(Hosts::requireHost).toList();
    }
}
