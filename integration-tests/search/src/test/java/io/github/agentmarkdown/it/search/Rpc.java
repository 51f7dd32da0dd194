package io.github.agentmarkdown.it.search;

import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import io.modelcontextprotocol.client.McpClient;
import io.modelcontextprotocol.client.McpSyncClient;
import io.modelcontextprotocol.client.transport.HttpClientStreamableHttpTransport;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;

/** Speaks to an MCP endpoint, by hand or through the SDK. The JSON is written with single quotes. */
final class Rpc {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Rpc() {}

    static McpSyncClient clientOf2025(TestServer server) {
        McpSyncClient client = McpClient.sync(HttpClientStreamableHttpTransport.builder(server.url(""))
                        .build())
                .requestTimeout(Duration.ofSeconds(60))
                .build();
        client.initialize();
        return client;
    }

    static TestResponse call(TestServer server, String tool, String arguments, String... headers) {
        return post(server.url("/mcp"), toolCall(tool, arguments), headers);
    }

    static String toolCall(String tool, String arguments) {
        return request("tools/call", "{'name':'" + tool + "','arguments':" + arguments + "}");
    }

    static String request(String method, String params) {
        return "{'jsonrpc':'2.0','id':7,'method':'" + method + "','params':" + params + "}";
    }

    static TestResponse post(String url, String body, String... headers) {
        return post(url, BodyPublishers.ofString(json(body)), headers);
    }

    static TestResponse post(String url, BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url))
                .POST(body)
                .timeout(Duration.ofSeconds(60))
                .header("Content-Type", "application/json")
                .header("Accept", "application/json, text/event-stream");
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return new TestResponse(
                HTTP.sendAsync(request.build(), BodyHandlers.ofByteArray()).join());
    }

    static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }
}
