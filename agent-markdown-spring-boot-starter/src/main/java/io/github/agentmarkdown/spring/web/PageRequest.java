package io.github.agentmarkdown.spring.web;

import io.github.agentmarkdown.negotiate.Decision;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;

/**
 * A request that is being answered with Markdown. For a twin, all of it describes the page and not the {@code .md} URL.
 *
 * @param path the page's decoded path as request mappings see it, without the context path or the servlet path
 * @param url the page's public URL, with its query
 * @param decision why the client gets Markdown, and which agent it is
 * @param servletRequest the request itself
 */
public record PageRequest(String path, URI url, Decision decision, HttpServletRequest servletRequest) {}
