package io.github.agentmarkdown.spring.servlet.internal.route;

import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.web.servlet.DispatcherServlet;

/**
 * The URL patterns by which the container picks filters and servlets. It picks them by the URL that the client sent,
 * whatever a wrapper reports later.
 */
final class ContainerMappings {

    private final List<String> patterns = new ArrayList<>();

    private final Set<String> otherServlets = new HashSet<>();

    private final Set<String> otherServletsPatterns = new HashSet<>();

    ContainerMappings(ServletContext context) {
        for (FilterRegistration filter : context.getFilterRegistrations().values()) {
            patterns.addAll(filter.getUrlPatternMappings());
        }
        for (ServletRegistration servlet : context.getServletRegistrations().values()) {
            servlet.getMappings().stream()
                    .filter(pattern -> !pattern.equals("/"))
                    .forEach(patterns::add);
            if (!isDispatcher(servlet.getClassName())) {
                otherServlets.add(servlet.getName());
                otherServletsPatterns.addAll(servlet.getMappings());
            }
        }
    }

    /** Tells whether a servlet is something other than Spring MVC, whose handlers therefore say nothing about it. */
    boolean isOtherServlet(String name) {
        return otherServlets.contains(name);
    }

    boolean hasOtherServletAt(String decodedPath) {
        return otherServletsPatterns.contains(decodedPath) || otherServletsPatterns.contains(decodedPath + "/*");
    }

    /** Tells whether a request for the twin passes through everything that a request for the page would. */
    boolean guardsAlike(String decodedPage, String decodedTwin) {
        return patterns.stream().noneMatch(pattern -> matches(pattern, decodedPage) && !matches(pattern, decodedTwin));
    }

    private static boolean matches(String pattern, String path) {
        if (pattern.endsWith("/*")) {
            return (path + "/").startsWith(pattern.substring(0, pattern.length() - 1));
        }
        if (pattern.startsWith("*.")) {
            return path.endsWith(pattern.substring(1));
        }
        return path.equals(pattern.isEmpty() ? "/" : pattern);
    }

    private static boolean isDispatcher(@Nullable String className) {
        return className != null
                && ClassUtils.isPresent(className, null)
                && DispatcherServlet.class.isAssignableFrom(ClassUtils.resolveClassName(className, null));
    }
}
