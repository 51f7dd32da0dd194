package io.github.agentmarkdown.spring.actuate.internal.console;

import java.util.List;

/**
 * What the console needs to know once.
 *
 * @param application the application's name, or nothing
 * @param writable whether the endpoint's access allows a refresh
 * @param searchable whether the search module is there
 * @param servletPath the dispatcher servlet's path, with which the paths of counted requests start
 * @param sections the names of the endpoint's sections
 * @param routes the paths at which the crawled pages are published
 */
public record ConsoleSettings(
        String application,
        boolean writable,
        boolean searchable,
        String servletPath,
        List<String> sections,
        List<String> routes) {}
