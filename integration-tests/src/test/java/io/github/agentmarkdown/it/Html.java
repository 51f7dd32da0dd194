package io.github.agentmarkdown.it;

import org.springframework.web.servlet.ModelAndView;

/** The pages of the test applications. */
public final class Html {

    private Html() {}

    public static ModelAndView view(String title, String text) {
        return new ModelAndView("page").addObject("title", title).addObject("text", text);
    }

    public static String page(String title, String text) {
        return "<!DOCTYPE html><html><head><title>%s</title></head><body><main><h1>%s</h1><p>%s</p></main></body></html>"
                .formatted(title, title, text);
    }
}
