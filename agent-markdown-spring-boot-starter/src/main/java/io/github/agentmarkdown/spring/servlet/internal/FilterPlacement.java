package io.github.agentmarkdown.spring.servlet.internal;

import jakarta.servlet.FilterRegistration;
import java.util.Collection;
import java.util.List;

/**
 * Where among the filters a page is captured. Every filter sees a twin at its page's path, so one that caches would store
 * the Markdown as the page if it stood outside the capture.
 */
public final class FilterPlacement {

    /** The filters of Spring, the containers and this starter store no responses. */
    private static final List<String> HARMLESS = List.of(
            "org.springframework.",
            "org.apache.tomcat.",
            "org.apache.catalina.",
            "org.eclipse.jetty.",
            "io.undertow.",
            PresentingFilter.class.getPackageName().replace("servlet.internal", ""));

    private final boolean orderIsChosen;
    // MockMvc registers no filters, and the first place is safe whatever they are.
    private volatile Placement placement;

    /** Takes whether the application has set {@code filter-order}, and so means its filters to stand where they do. */
    public FilterPlacement(boolean orderIsChosen) {
        this.orderIsChosen = orderIsChosen;
        this.placement = orderIsChosen ? Placement.BEHIND_APPLICATIONS_FILTERS : Placement.FIRST;
    }

    /** Settles the place, given the filters that stand ahead of {@code filter-order}. */
    public void settle(Collection<? extends FilterRegistration> ahead) {
        if (ahead.stream().allMatch(FilterPlacement::isHarmless)) {
            placement = Placement.BEHIND_SPRINGS_FILTERS;
        } else {
            placement = orderIsChosen ? Placement.BEHIND_APPLICATIONS_FILTERS : Placement.FIRST;
        }
    }

    Placement placement() {
        return placement;
    }

    private static boolean isHarmless(FilterRegistration filter) {
        String name = String.valueOf(filter.getClassName());
        // These two are Spring's, but run other filters, which may be the application's.
        boolean delegates = name.contains("DelegatingFilterProxy") || name.contains("CompositeFilter");
        return !delegates && HARMLESS.stream().anyMatch(name::startsWith);
    }

    enum Placement {

        /** Ahead of all filters, since the application has one of its own ahead of the default order. */
        FIRST,

        /** At {@code filter-order}, with none of the application's own filters ahead. */
        BEHIND_SPRINGS_FILTERS,

        /** At the {@code filter-order} that the application chose, behind filters of its own. */
        BEHIND_APPLICATIONS_FILTERS
    }
}
