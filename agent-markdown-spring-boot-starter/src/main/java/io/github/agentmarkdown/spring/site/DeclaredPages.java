package io.github.agentmarkdown.spring.site;

import java.util.Collection;

/**
 * Names pages for llms.txt and its family that no link reaches.
 *
 * <pre>{@code
 * DeclaredPages products = () -> repository.findAllSlugs().stream().map(slug -> "/products/" + slug).toList();
 * }</pre>
 *
 * Beans of this type are asked at the start of each crawl, on a background thread with no user and no request. A
 * declared page is read like any other, so it is listed only if an anonymous visitor may see it.
 */
@FunctionalInterface
public interface DeclaredPages {

    /** Returns the pages' paths as links would spell them, such as {@code /products/fern}, less the context path. */
    Collection<String> paths();
}
