package io.github.agentmarkdown.spring.servlet.internal;

import io.github.agentmarkdown.detect.AgentCatalog;
import io.github.agentmarkdown.detect.Detection;
import io.github.agentmarkdown.negotiate.Decision;
import io.github.agentmarkdown.spring.serve.internal.EnumIds;
import io.github.agentmarkdown.spring.serve.internal.ExchangeReport;
import io.github.agentmarkdown.spring.serve.internal.MarkdownProducer.Product;
import io.github.agentmarkdown.spring.serve.internal.Rendition;
import io.github.agentmarkdown.spring.serve.internal.UnchangedCause;
import io.github.agentmarkdown.spring.servlet.internal.route.PagePath;
import io.github.agentmarkdown.spring.web.AgentRequestEvent;
import io.github.agentmarkdown.spring.web.AssistantReferralEvent;
import io.github.agentmarkdown.spring.web.Outcome;
import io.github.agentmarkdown.spring.web.Verification;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.core.log.LogFormatUtils;
import org.springframework.http.HttpHeaders;

/** Logs and publishes how requests were answered, and keeps a listener's failure away from the response. */
public final class Events {

    private static final Log logger = LogFactory.getLog(Events.class);

    private final ApplicationEventPublisher publisher;
    private final AgentCatalog catalog;

    /** Takes the catalog that knows the assistants' hosts. */
    public Events(ApplicationEventPublisher publisher, AgentCatalog catalog) {
        this.publisher = publisher;
        this.catalog = catalog;
    }

    /** Reports a request on a path that is not included. */
    void excluded(HttpServletRequest request, PagePath path) {
        if (logger.isDebugEnabled()) {
            logger.debug(describe(request, path) + ": left alone, since include-paths or exclude-paths leave it out");
        }
    }

    /** Reports what a client got. */
    void answered(
            PageVisit visit, int status, Outcome outcome, @Nullable UnchangedCause cause, @Nullable Product product) {
        HttpServletRequest request = visit.request();
        Decision decision = visit.decision();
        if (logger.isDebugEnabled()) {
            log(visit, status, outcome, cause);
        }
        boolean uncounted = request.getAttribute(AgentMarkdownFilter.UNCOUNTED) != null;
        boolean notable = decision.detection() != null
                || decision.isMarkdown()
                || outcome == Outcome.FAILED
                || request.getAttribute(Verification.class.getName()) != null;
        if (!uncounted && !notable) {
            return;
        }
        ExchangeReport report = new ExchangeReport(
                eventOf(visit, status, outcome, product), cause, product == null ? null : product.converter());
        if (uncounted) {
            request.setAttribute(ExchangeReport.class.getName(), report);
        } else {
            publish(report);
            publish(report.event());
        }
    }

    /** Reports a person's visit if an assistant referred it, and it got a page. */
    void referred(PageVisit visit, BooleanSupplier gotPage) {
        HttpServletRequest request = visit.request();
        catalog.referringAssistant(request.getHeader(HttpHeaders.REFERER))
                .filter(assistant ->
                        gotPage.getAsBoolean() && request.getAttribute(AgentMarkdownFilter.UNCOUNTED) == null)
                .ifPresent(assistant -> publish(new AssistantReferralEvent(
                        Instant.now(), assistant, visit.path().withoutParameters())));
    }

    private static AgentRequestEvent eventOf(PageVisit visit, int status, Outcome outcome, @Nullable Product product) {
        boolean bodiless = visit.isHead() || outcome == Outcome.NOT_MODIFIED || outcome == Outcome.UNCHANGED;
        Rendition sent = product == null || bodiless ? null : product.rendition();
        return new AgentRequestEvent(
                Instant.now(),
                visit.path().withoutParameters(),
                status,
                visit.decision().detection(),
                visit.decision().reason(),
                outcome,
                sent == null ? 0 : sent.tokens(),
                sent == null ? 0 : sent.originalTokens(),
                product == null ? null : product.conversionTime(),
                Verification.of(visit.request()));
    }

    private static void log(PageVisit visit, int status, Outcome outcome, @Nullable UnchangedCause cause) {
        Decision decision = visit.decision();
        Detection detection = decision.detection();
        logger.debug(String.format(
                Locale.ROOT,
                "%s: decision %s, reason %s, agent %s, outcome %s%s, status %d, %.1f ms",
                describe(visit.request(), visit.path()),
                EnumIds.of(decision.format()),
                EnumIds.of(decision.reason()),
                detection == null ? "none" : detection.agent().name(),
                outcome.id(),
                cause == null ? "" : " (" + cause.id() + ")",
                status,
                (System.nanoTime() - visit.startNanos()) / 1e6));
    }

    private static String describe(HttpServletRequest request, PagePath path) {
        return request.getMethod() + " " + LogFormatUtils.formatValue(path.withoutParameters(), 200, true);
    }

    private void publish(Object event) {
        try {
            publisher.publishEvent(event);
        } catch (Throwable failure) {
            logger.warn("A listener failed on " + event.getClass().getSimpleName(), failure);
        }
    }
}
