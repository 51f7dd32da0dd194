package io.github.agentmarkdown.site.internal.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * What to add to one page, so that an agent that reads its HTML finds the Markdown. No other byte changes. A page
 * that has an addition already does not get it again, and a fragment, which starts with none of a doctype,
 * {@code html}, {@code head} and {@code body}, gets neither.
 *
 * <pre>{@code
 * byte[] html = new HtmlAdditions("/ferns.md", "/llms.txt").addTo(original);
 * }</pre>
 *
 * @param twinUrl the target of the alternate link at the end of the head, or {@code null} for no link
 * @param indexUrl the target of the pointer at the start of the body, or {@code null} for no pointer
 */
public record HtmlAdditions(
        @Nullable String twinUrl, @Nullable String indexUrl) {

    /** Marks an element at the start of the body as the page's pointer. */
    static final String POINTER_MARK = "data-llms-txt";

    private static final String CLIPPED = "display:block;position:absolute;width:1px;height:1px;margin:-1px;"
            + "padding:0;border:0;overflow:hidden;clip-path:inset(50%);white-space:nowrap";

    /** Returns a stream that makes the additions to a page in UTF-16 or in any charset that extends ASCII. */
    public InjectingOutputStream into(OutputStream target) {
        return new InjectingOutputStream(target, new Injection(this));
    }

    /** Returns a writer that makes the additions. They are ASCII, so they suit the target's charset. */
    public InjectingWriter into(Writer target) {
        return new InjectingWriter(target, new Injection(this));
    }

    /** Returns a whole page with the additions. */
    public byte[] addTo(byte[] html) {
        ByteArrayOutputStream result = new ByteArrayOutputStream(html.length + 512);
        try (OutputStream injector = into(result)) {
            injector.write(html);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return result.toByteArray();
    }

    String link() {
        return twinUrl == null
                ? ""
                : "<link rel=\"alternate\" type=\"text/markdown\" href=\"" + escape(twinUrl) + "\"/>";
    }

    // Clipped rather than hidden, so that screen readers and agents' converters keep it. Where a
    // Content-Security-Policy blocks the style, "popover" keeps it out of sight. An unseen link must not take focus.
    String pointer() {
        if (indexUrl == null) {
            return "";
        }
        String url = escape(indexUrl);
        return "<div " + POINTER_MARK + "=\"\" data-markdown-ignore=\"\" popover=\"manual\" lang=\"en\" style=\""
                + CLIPPED
                + "\">For AI agents: this site's index is at <a href=\"" + url + "\" tabindex=\"-1\">" + url
                + "</a>.</div>";
    }

    // The backslash and the tilde are other characters in some Japanese charsets.
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (c == '&') {
                escaped.append("&amp;");
            } else if (c < ' ' || c >= '~' || "\"'<>\\".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
            } else {
                escaped.append((char) c);
            }
        });
        return escaped.toString();
    }
}
