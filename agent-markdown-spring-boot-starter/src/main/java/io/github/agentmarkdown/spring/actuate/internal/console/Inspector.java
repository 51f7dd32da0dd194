package io.github.agentmarkdown.spring.actuate.internal.console;

import io.github.agentmarkdown.convert.MarkdownConverter;
import io.github.agentmarkdown.convert.internal.DetailedConverter;
import io.github.agentmarkdown.convert.internal.extract.RemovedPart;
import io.github.agentmarkdown.detect.Detection;
import io.github.agentmarkdown.negotiate.Twins;
import io.github.agentmarkdown.site.internal.crawl.Omission;
import io.github.agentmarkdown.site.internal.crawl.Response;
import io.github.agentmarkdown.site.internal.text.Urls;
import io.github.agentmarkdown.spring.serve.internal.EnumIds;
import io.github.agentmarkdown.spring.serve.internal.ExchangeReport;
import io.github.agentmarkdown.spring.serve.internal.UnchangedCause;
import io.github.agentmarkdown.spring.site.internal.Edition;
import io.github.agentmarkdown.spring.site.internal.visit.VisitResult;
import io.github.agentmarkdown.spring.web.AgentRequestEvent;
import io.github.agentmarkdown.spring.web.Outcome;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Plays a client at one path, and gathers the reasons for what it got. */
final class Inspector {

    private final Outsider outsider;

    private final @Nullable Edition edition;

    /** Takes the latest crawl's result, if there is one. */
    Inspector(Outsider outsider, @Nullable Edition edition) {
        this.outsider = outsider;
        this.edition = edition;
    }

    Inspection inspect(String path, SampleClient client) {
        if (!path.startsWith("/") || path.startsWith("//")) {
            throw new ConsoleProblem(
                    HttpStatus.BAD_REQUEST, "Give a path that starts with one slash, such as /about, and no host.");
        }
        URI url = outsider.urlOf(path)
                .orElseThrow(() -> new ConsoleProblem(
                        HttpStatus.BAD_REQUEST,
                        "The path leaves the site, or has a semicolon, a backslash or an encoded slash."));
        try {
            return visit(url, client);
        } catch (IOException failure) {
            throw new ConsoleProblem(
                    HttpStatus.BAD_GATEWAY,
                    "The application could not read its own page: "
                            + Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                            + ". Inspect is bound by limits.max-html-size and site.crawl.request-timeout.");
        }
    }

    private Inspection visit(URI url, SampleClient client) throws IOException {
        VisitResult result = outsider.visit(url, client.headers());
        if (result.refusal().isPresent()) {
            return Inspection.refused(outsider.explain(result.refusal().get()));
        }
        ExchangeReport report = result.attribute(ExchangeReport.class).orElse(null);
        URI pageUrl = pageOf(url, report);
        VisitResult browsers = isMarkdown(result.response(), report)
                ? outsider.visit(pageUrl, SampleClient.BROWSER.headers())
                : result;
        Optional<Omission> refusal = browsers.refusal();
        // A twin is spelled like several pages, and only now is it known which of them the rules must allow.
        if (refusal.isPresent() && !pageUrl.equals(url)) {
            return Inspection.refused(outsider.explain(refusal.get()));
        }
        Response page = refusal.isEmpty() && browsers.response().isHtml() ? browsers.response() : null;
        List<RemovedPart> removed = page == null ? null : removedFrom(page, report);
        return new Inspection(
                outsider.shortened(url),
                null,
                received(result.response(), report),
                page == null ? null : previewOf(page, Objects.requireNonNullElse(removed, List.of())),
                removed,
                found(pageUrl),
                leftOut(pageUrl));
    }

    /** Returns the page behind a twin, which only the request knows, or else the URL itself. */
    private static URI pageOf(URI url, @Nullable ExchangeReport report) {
        return Twins.pagesOf(url.getRawPath()).stream()
                .filter(page -> report != null && page.endsWith(report.event().path()))
                .findFirst()
                .map(page -> Urls.withPath(url, page))
                .orElse(url);
    }

    private Inspection.Received received(Response response, @Nullable ExchangeReport report) {
        List<Inspection.Header> headers = response.headers().keySet().stream()
                .flatMap(name -> response.headers(name).stream().map(value -> new Inspection.Header(name, value)))
                .toList();
        return new Inspection.Received(
                response.status(),
                response.mediaType(),
                headers,
                response.redirect().map(outsider::shortened).orElse(null),
                isMarkdown(response, report) ? response.text() : null,
                report == null ? null : rulingOf(report));
    }

    // Some agents get their Markdown labelled as plain text.
    private static boolean isMarkdown(Response response, @Nullable ExchangeReport report) {
        return response.isMarkdown() || (report != null && report.event().tokens() > 0);
    }

    private static Inspection.Ruling rulingOf(ExchangeReport report) {
        AgentRequestEvent event = report.event();
        Detection detection = event.detection();
        UnchangedCause cause = report.cause();
        return new Inspection.Ruling(
                detection == null ? null : detection.agent().name(),
                EnumIds.of(event.reason()),
                event.outcome().id(),
                cause == null ? null : cause.id(),
                event.tokens(),
                event.originalTokens());
    }

    private static @Nullable List<RemovedPart> removedFrom(Response page, @Nullable ExchangeReport report) {
        if (report == null) {
            return null;
        }
        MarkdownConverter converter = report.converter();
        boolean extracted =
                report.event().outcome() == Outcome.CONVERTED || report.cause() == UnchangedCause.NO_CONTENT;
        return converter != null && extracted ? DetailedConverter.of(converter).removedParts(page.page()) : null;
    }

    private Preview previewOf(Response html, List<RemovedPart> removed) {
        Document page = Jsoup.parse(html.text(), html.url().toString());
        return PreviewWriter.write(
                page,
                removed,
                StyleSheets.of(page, outsider),
                link -> outsider.targetOf(link).map(outsider::shortened));
    }

    private @Nullable String found(URI page) {
        return edition == null
                        || edition.content().pages().stream()
                                .noneMatch(listed -> listed.url().equals(page))
                ? null
                : outsider.shortenedIn(edition.sources().getOrDefault(page, ""));
    }

    private @Nullable LeftOut leftOut(URI page) {
        return edition == null
                ? null
                : edition.omissions().stream()
                        .filter(omission -> omission.target().equals(Urls.target(page)))
                        .findFirst()
                        .map(outsider::explain)
                        .orElse(null);
    }
}
