package io.github.agentmarkdown.sample;

import io.github.agentmarkdown.convert.HtmlPage;
import io.github.agentmarkdown.convert.MarkdownConverter;
import io.github.agentmarkdown.convert.MarkdownPage;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Converts HTML that a visitor has pasted. It takes no URL, and the converter fetches nothing that a page names. */
@RestController
class PasteController {

    private static final int MAX_BYTES = 1_000_000;

    private static final URI PASTED_PAGE = URI.create("https://example.com/");

    private static final MediaType TEXT = new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8);

    private final MarkdownConverter converter;

    /** Uses the starter's converter, with this application's rules, unless the starter is switched off. */
    PasteController(ObjectProvider<MarkdownConverter> converter) {
        this.converter = converter.getIfAvailable(MarkdownConverter.builder()::build);
    }

    @PostMapping(path = "/api/convert", consumes = MediaType.TEXT_HTML_VALUE)
    ResponseEntity<String> convert(HttpServletRequest request) throws IOException {
        byte[] html = request.getInputStream().readNBytes(MAX_BYTES + 1);
        if (html.length > MAX_BYTES) {
            return ResponseEntity.status(HttpStatus.CONTENT_TOO_LARGE)
                    .contentType(TEXT)
                    .body("This page converts at most 1 MB of HTML.");
        }
        MarkdownPage page = converter.convert(HtmlPage.of(html, request.getContentType(), PASTED_PAGE));
        return ResponseEntity.ok()
                .contentType(TEXT)
                .header("X-Markdown-Tokens", String.valueOf(page.tokens()))
                .header("X-Original-Tokens", String.valueOf(page.originalTokens()))
                .body(page.markdown());
    }
}
