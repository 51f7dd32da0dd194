package io.github.agentmarkdown.spring.autoconfigure;

import java.net.URI;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import org.springframework.web.util.pattern.PatternParseException;

/** Checks the value of a property, named after {@code agent-markdown.}, so that a bad one stops start-up by name. */
final class Property {

    private Property() {}

    /** Returns what a function makes of the value, taking an {@link IllegalArgumentException} for its refusal. */
    static <T, R> R read(String name, T value, Function<T, R> reader) {
        try {
            return reader.apply(value);
        } catch (PatternParseException refused) {
            throw invalid(name, value, refused.getMessage() + " at position " + refused.getPosition());
        } catch (IllegalArgumentException | IllegalStateException refused) {
            throw invalid(name, value, String.valueOf(refused.getMessage()));
        }
    }

    /** Hands the value, if it is set, to a setter that may refuse it. */
    static <T> void apply(String name, @Nullable T value, Consumer<T> setter) {
        if (value != null) {
            read(name, value, accepted -> {
                setter.accept(accepted);
                return accepted;
            });
        }
    }

    static void require(boolean valid, String name, @Nullable Object value, String reason) {
        if (!valid) {
            throw invalid(name, value, reason);
        }
    }

    static PathPattern pattern(String name, String pattern) {
        require(pattern.startsWith("/"), name, pattern, "A path pattern must start with /");
        return read(name, pattern, PathPatternParser.defaultInstance::parse);
    }

    static URI baseUrl(String name, URI url) {
        boolean web = "http".equals(url.getScheme()) || "https".equals(url.getScheme());
        require(web && url.getHost() != null, name, url, "It must be an absolute http or https URL");
        require(
                url.getRawUserInfo() == null && url.getRawQuery() == null && url.getRawFragment() == null,
                name,
                url,
                "It must have no user, query or fragment");
        return url;
    }

    static Duration notNegative(String name, Duration duration) {
        require(!duration.isNegative(), name, duration, "It must not be negative");
        return duration;
    }

    static InvalidConfigurationPropertyValueException invalid(String name, @Nullable Object value, String reason) {
        return new InvalidConfigurationPropertyValueException("agent-markdown." + name, value, reason);
    }
}
