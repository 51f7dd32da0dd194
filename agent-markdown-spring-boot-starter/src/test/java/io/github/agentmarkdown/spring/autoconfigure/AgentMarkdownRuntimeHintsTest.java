package io.github.agentmarkdown.spring.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.reflection;
import static org.springframework.aot.hint.predicate.RuntimeHintsPredicates.resource;

import io.github.agentmarkdown.site.internal.crawl.Omission;
import io.github.agentmarkdown.spring.actuate.internal.CacheSection;
import io.github.agentmarkdown.spring.actuate.internal.TrafficReport;
import io.github.agentmarkdown.spring.actuate.internal.TrafficSection;
import io.github.agentmarkdown.spring.serve.internal.ConversionCache;
import io.github.agentmarkdown.spring.serve.internal.SharedCache;
import io.github.agentmarkdown.spring.servlet.internal.route.TwinResolver;
import io.github.agentmarkdown.spring.site.internal.SiteStatus;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.aot.hint.annotation.ReflectiveRuntimeHintsRegistrar;
import org.springframework.beans.factory.aot.AotServices;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.test.util.ReflectionTestUtils;

class AgentMarkdownRuntimeHintsTest {

    private static final String ROOT = "io/github/agentmarkdown/";

    private final RuntimeHints hints = new RuntimeHints();

    @BeforeEach
    void registerAsAotProcessingWould() {
        AotServices.factories().load(RuntimeHintsRegistrar.class).stream()
                .filter(AgentMarkdownRuntimeHints.class::isInstance)
                .forEach(registrar -> registrar.registerHints(hints, getClass().getClassLoader()));
    }

    @Test
    void everyResourceOfCoreAndTheStarterIsKept() throws IOException {
        List<String> names = new ArrayList<>();
        for (Resource found : new PathMatchingResourcePatternResolver().getResources("classpath*:" + ROOT + "**")) {
            String url = found.getURL().toString();
            if (found.isReadable() && !url.endsWith(".class") && !url.contains("/test-classes/")) {
                names.add(url.substring(url.lastIndexOf(ROOT)));
            }
        }

        assertThat(names)
                .contains(ROOT + "detect/catalog.txt")
                .allMatch(name -> resource().forResource(name).test(hints));
    }

    @Test
    void theClassesThatCaffeinePicksForTheConversionCacheAreKept() {
        try (SharedCache shared = new SharedCache(Duration.ZERO)) {
            assertKept(ReflectionTestUtils.invokeMethod(new ConversionCache(1024, shared), "build"));
        }
    }

    @Test
    void theClassesThatCaffeinePicksForRememberingTwinsAreKept() {
        Supplier<?> answering =
                (Supplier<?>) ReflectionTestUtils.getField(new TwinResolver(null, null, true), "answering");

        assertKept(answering.get());
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                TrafficReport.class,
                TrafficReport.Request.class,
                ConversionCache.Statistics.class,
                SiteStatus.class,
                Omission.class
            })
    void whatTheEndpointShowsCanBeSerialized(Class<?> shown) {
        new ReflectiveRuntimeHintsRegistrar()
                .registerRuntimeHints(hints, TrafficSection.class, CacheSection.class, CrawlConfiguration.class);

        assertThat(shown.getRecordComponents())
                .allMatch(component ->
                        reflection().onMethod(component.getAccessor()).test(hints));
    }

    private void assertKept(Object caffeine) {
        Object cache = ReflectionTestUtils.getField(caffeine, "cache");

        assertThat(reflection().onType(cache.getClass()))
                .as(cache.getClass().getName())
                .accepts(hints);
        for (String part : List.of("nodeFactory", "readBuffer", "writeBuffer")) {
            Class<?> type = ReflectionTestUtils.getField(cache, part).getClass();
            assertThat(reflection().onType(type)).as(type.getName()).accepts(hints);
        }
    }
}
