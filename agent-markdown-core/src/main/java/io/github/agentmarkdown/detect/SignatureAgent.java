package io.github.agentmarkdown.detect;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads {@code Signature-Agent}, a structured field that is either a string, {@code "https://chatgpt.com"}, or a
 * dictionary of them, {@code sig1="https://chatgpt.com";type=directory}.
 */
final class SignatureAgent {

    private SignatureAgent() {}

    /** Returns the hosts that the header's members name, in order. Parameters name nobody. */
    static List<String> hosts(String header) {
        List<String> hosts = new ArrayList<>(1);
        boolean pastValue = false;
        int index = 0;
        while (index < header.length()) {
            char c = header.charAt(index);
            if (c == '"') {
                int close = closingQuote(header, index);
                if (!pastValue && close < header.length()) {
                    hosts.add(Hosts.of(header.substring(index + 1, close)));
                }
                pastValue = true;
                index = close;
            } else if (c == ';' || c == ',') {
                pastValue = c == ';';
            }
            index++;
        }
        return hosts;
    }

    private static int closingQuote(String header, int open) {
        int index = open + 1;
        while (index < header.length() && header.charAt(index) != '"') {
            index += header.charAt(index) == '\\' ? 2 : 1;
        }
        return index;
    }
}
