package io.github.agentmarkdown.convert.internal.visibility;

import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A parsed page as a reader has it once it has loaded, though none of its scripts is run. */
public final class LoadedPage {

    private final Document document;

    private final PageSurvey survey;

    private LoadedPage(Document document, PageSurvey survey) {
        this.document = document;
        this.survey = survey;
    }

    /** Changes the document in place. */
    public static LoadedPage assemble(Document document) {
        PageSurvey survey = new PageSurvey(document);
        boolean moved = survey.segments.moveIntoPlace();
        survey.shadowRoots.forEach(ShadowRoot::flatten);
        CloakedContent.reveal(document.body(), survey.main);
        survey.openedParts.reveal();
        return new LoadedPage(document, moved || !survey.shadowRoots.isEmpty() ? new PageSurvey(document) : survey);
    }

    /** Returns a page that can be changed without changing this one. */
    public LoadedPage copy() {
        Document copy = document.clone();
        return new LoadedPage(copy, new PageSurvey(copy));
    }

    /** Returns the document. */
    public Document document() {
        return document;
    }

    /** Returns the elements in which the page may speak of itself, in order: its meta tags, scripts, headings and links. */
    public List<Element> statements() {
        return survey.statements;
    }

    /** Returns the elements that are marked with {@code data-markdown-ignore}, in order. */
    public List<Element> ignored() {
        return survey.ignored;
    }
}
