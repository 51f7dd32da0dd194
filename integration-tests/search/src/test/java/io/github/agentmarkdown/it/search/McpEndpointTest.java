package io.github.agentmarkdown.it.search;

import static io.github.agentmarkdown.it.search.Rpc.json;
import static io.github.agentmarkdown.it.search.Rpc.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.it.TestResponse;
import io.github.agentmarkdown.it.TestServer;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of the protocol and its transport, which a well-behaved client never meets. */
class McpEndpointTest {

    private static final String VERSION = "MCP-Protocol-Version";

    private static final String PING = request("ping", "{}");

    private static final String META = "'_meta':{'io.modelcontextprotocol/protocolVersion':'2026-07-28',"
            + "'io.modelcontextprotocol/clientCapabilities':{}}";

    private final TestServer server = Glasshouse.server();

    @ParameterizedTest
    @CsvSource({"2025-03-26,2025-03-26", "2025-06-18,2025-06-18", "2025-11-25,2025-11-25", "2024-11-05,2025-11-25"})
    void initializeAgreesOnAVersionAndStartsNoSession(String asked, String agreed) {
        TestResponse reply = post(request("initialize", "{'protocolVersion':'" + asked + "'}"));

        assertThat(reply.type()).isEqualTo("application/json");
        assertThat(reply.body()).contains(json("'protocolVersion':'" + agreed + "'"));
        assertThat(reply.header("Cache-Control")).contains("no-store");
        assertThat(reply.header("Mcp-Session-Id")).isNull();
        assertThat(reply.header("Set-Cookie")).isNull();
    }

    @Test
    void aNotificationIsAcceptedWithoutABody() {
        TestResponse reply = post("{'jsonrpc':'2.0','method':'notifications/initialized'}");

        assertThat(reply.status()).isEqualTo(202);
        assertThat(reply.body()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"GET,text/event-stream", "GET,*/*", "DELETE,*/*"})
    void onlyPostIsAllowed(String method, String accept) {
        TestResponse reply = server.send(method, "/mcp", "Accept", accept);

        assertThat(reply.status()).isEqualTo(405);
        assertThat(reply.header("Allow")).isEqualTo("POST");
        assertThat(reply.body()).isEmpty();
    }

    @Test
    void anOriginMustBeTheSitesOwnOrAllowed() {
        assertThat(post(PING, "Origin", server.url("")).status()).isEqualTo(200);
        assertThat(post(PING, "Origin", "https://assistant.example").status()).isEqualTo(200);
        assertThat(post(PING, "Origin", "https://other.example").status()).isEqualTo(403);
        assertThat(post(PING, "Origin", "null").status()).isEqualTo(403);
    }

    @Test
    void theBodyMustBeJsonAndSmallWhetherOrNotItStatesItsLength() {
        BodyPublisher large = BodyPublishers.ofString(json(PING) + " ".repeat(65_536));

        assertThat(post(PING, "Content-Type", "text/plain").status()).isEqualTo(415);
        assertThat(Rpc.post(server.url("/mcp"), large).status()).isEqualTo(413);
        assertThat(Rpc.post(server.url("/mcp"), BodyPublishers.fromPublisher(large))
                        .status())
                .isEqualTo(413);
    }

    @Test
    void whatIsNoRequestGetsTheErrorForItsFault() {
        for (String broken : new String[] {"", "{", "[1,", PING + PING, "[".repeat(5000), "{'id':1,'id':2}"}) {
            assertError(post(broken), 400, -32700);
        }
        for (String other : new String[] {"3", "[]", "{'id':1,'method':'ping'}", PING.replace("7", "{}")}) {
            assertError(post(other), 400, -32600);
        }
        assertError(post(request("resources/list", "{}")), 200, -32601);
        assertError(Rpc.call(server, "delete", "{}"), 200, -32602);
        assertError(post(PING, VERSION, "2099-01-01"), 400, -32022);
    }

    @Test
    void onlyTheOldestRevisionHasBatches() {
        String batch = "[" + PING + ",{'jsonrpc':'2.0','method':'notifications/initialized'}]";

        assertThat(post(batch).body()).isEqualTo(json("[{'jsonrpc':'2.0','id':7,'result':{}}]"));
        assertError(post(batch, VERSION, "2025-06-18"), 400, -32600);
    }

    @Test
    void aRequestOf2026MustRepeatItselfTruthfullyInItsHeaders() {
        String call = request("tools/call", "{'name':'search','arguments':{'query':'stalks'}," + META + "}");
        String[] headers = {VERSION, "2026-07-28", "Mcp-Method", "tools/call"};

        assertThat(post(call, TestServer.with(headers, "Mcp-Name", "=?base64?c2VhcmNo?="))
                        .body())
                .contains("Maidenhair", json("'resultType':'complete'"));
        assertError(post(call, TestServer.with(headers, "Mcp-Name", "fetch")), 400, -32020);
        assertError(post(call, headers), 400, -32020);
        assertError(post(call), 400, -32020);
        assertError(post(request("tools/call", "{}"), headers), 400, -32602);
        assertError(post(request("ping", "{" + META + "}"), VERSION, "2026-07-28", "Mcp-Method", "ping"), 404, -32601);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "null", "{'query':3}", "{'query':' '}"})
    void aBadArgumentIsAResultThatTheModelCanRead(String arguments) {
        assertThat(Rpc.call(server, "search", arguments).body()).contains(json("'isError':true"), "must be a string");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'id':'/care','section':'Water'}",
                "{'id':'/care#h2o'}",
                "{'id':'care.md?md-section=water'}",
                "{'id':'/care.md?md-section=soil','section':'h2o'}"
            })
    void fetchTakesASectionHoweverItIsNamed(String arguments) {
        assertThat(Rpc.call(server, "fetch", arguments).body())
                .contains("Use rainwater")
                .doesNotContain("midday", "Leaf mould");
    }

    @Test
    void anUnknownSectionIsAnErrorThatListsTheOthers() {
        assertThat(Rpc.call(server, "fetch", "{'id':'/care','section':'pests'}").body())
                .contains(json("'isError':true"), "md-section=h2o");
    }

    @Test
    void theCardNamesTheEndpointAndTheCatalogNamesTheCard() {
        TestResponse card = server.get("/mcp/server-card");

        assertThat(card.type()).isEqualTo("application/mcp-server-card+json");
        assertThat(card.header("Access-Control-Allow-Origin")).isEqualTo("*");
        assertThat(card.body())
                .contains(json("'url':'" + server.url("/mcp") + "'"), "$schema", "2026-07-28")
                .isEqualTo(server.get("/.well-known/mcp/server-card.json").body());
        assertThat(server.get("/.well-known/ai-catalog.json").body())
                .contains(server.url("/mcp/server-card"))
                .isEqualTo(server.get("/.well-known/ard.json").body());
    }

    private TestResponse post(String body, String... headers) {
        return Rpc.post(server.url("/mcp"), body, headers);
    }

    private static void assertError(TestResponse reply, int status, int code) {
        assertThat(reply.body()).contains(json("'code':" + code));
        assertThat(reply.status()).isEqualTo(status);
    }
}
