package io.github.agentmarkdown.it;

import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A response, as the tests like to read it. */
public record TestResponse(HttpResponse<byte[]> response) {

    public int status() {
        return response.statusCode();
    }

    public byte[] bytes() {
        return response.body();
    }

    public String body() {
        return new String(response.body(), StandardCharsets.UTF_8);
    }

    /** Returns a header's lines joined by commas, or null if there are none. */
    public String header(String name) {
        List<String> lines = response.headers().allValues(name);
        return lines.isEmpty() ? null : String.join(", ", lines);
    }

    /** Returns the content type without its parameters, or null. */
    public String type() {
        String type = header("Content-Type");
        return type == null ? null : type.split(";")[0];
    }

    @Override
    public String toString() {
        return status() + " " + response.headers().map() + "\n" + body();
    }
}
