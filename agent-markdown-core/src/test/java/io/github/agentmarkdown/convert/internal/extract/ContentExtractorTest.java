package io.github.agentmarkdown.convert.internal.extract;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.agentmarkdown.convert.internal.visibility.LoadedPage;
import java.net.URI;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContentExtractorTest {

    private static final String SENTENCE =
            "Ferns grow best in moist soil and open shade, and most of them need no feeding at all. ";

    private static final String TEXT = ("<p>" + SENTENCE + "</p>").repeat(30);

    private static final String LINKS = "<a href=/a>One</a> <a href=/b>Two</a> <a href=/c>Three</a>";

    private static final String CLINIC = """
            <title>Clinic :: a demonstration</title>
            <nav class="navbar navbar-expand-lg" role="navigation"><a class="navbar-brand" href="/"><span></span></a>
              <ul class="nav navbar-nav"><li><a href="/">Home</a><li><a href="/owners/find">Find owners</a></ul></nav>
            <div class="container-fluid"><div class="container xd-container">%s</div></div>""";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<nav>" + LINKS + "</nav>",
                "<DIV ROLE=NAVIGATION>" + LINKS + "</DIV>",
                "<div class=mainNavigation>" + LINKS + "</div>",
                "<ol class=breadcrumb><li><a href=/>Home</a><li>Ferns</ol>",
                "<aside><h3>Elsewhere</h3>" + LINKS + "</aside>",
                "<div id=onetrust-consent-sdk>We value your privacy</div>",
                "<div class='fixed p-4'><p>We use cookies.</p><button>Accept all</button></div>",
                "<div role=dialog>Are you sure? <button>Yes</button></div>",
                "<div class='modal fade'><h5>Sign in</h5><input name=user></div>",
                "<div class=social-share>Tell a friend " + LINKS + "</div>",
                "<div class=ad-slot>Buy pots</div>",
                "<div>Advertisement</div>",
                "<div><h3>Stay in touch</h3><input type=email><button>Subscribe</button></div>",
                "<div data-testid=filter-panel><label>Under $10</label> <label>$10 to $20</label></div>",
                "<div><h3>Get our newsletter</h3><input type=email></div>",
                "<form><label>Your message</label><textarea></textarea></form>",
                "<div><h2>You may also like</h2>" + LINKS + "</div>",
                "<h2>Table of contents</h2><ul><li><a href=#a>Soil</a><li><a href=#b>Shade</a></ul>",
                "<div class=author-bio>Writes about plants.</div>",
                "<a href=#top>Back to top ↑</a>",
                "<div><button>Share</button></div>"
            })
    void dropsChromeAmongTheContent(String chrome) {
        assertThat(extract("<main><h1>Ferns</h1>" + TEXT + chrome + TEXT + "</main>"))
                .isEqualTo(text("<h1>Ferns</h1>" + TEXT + TEXT));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<ul>" + LINKS + "</ul>",
                "<aside class=note>Never let the roots dry out.</aside>",
                "<div class=sidebar><b>$12</b> " + LINKS + "</div>",
                "<ul class=menu><li><a href=/soup>Soup of the day</a> €6</ul>",
                "<div class=cookie-recipe>Oat cookies <a href=/oat>Bake them</a></div>",
                "<div class=share-price>Up 3% today</div>",
                "<div class='plan recommended'><h3>Most popular</h3>$9 " + LINKS + "</div>",
                "<ul><li>Heated seats<li>Navigation</ul>",
                "<div><button aria-expanded=false>Show more</button><div hidden>Hardy</div></div>",
                "<div class='hentry category-social'>" + LINKS + "</div>",
                "<div class=filter-results><a href=/f><img src=f.png>Lady fern $9</a></div>",
                "<div class='post tag-advertisement has-sidebar'>" + LINKS + "</div>",
                "<div class='top-[var(--nav-height)]'>" + LINKS + "</div>",
                "<section id=navigation><h2>Navigation bars</h2>" + LINKS + "</section>",
                "<article><header>By the plant desk " + LINKS + "</header><footer>Corrected in May</footer></article>",
                "<div class=card><div class=card-header>" + LINKS + "</div><div class=card-footer>In stock</div></div>",
                "<section><footer>From $4</footer></section>",
                "<blockquote>Green.<footer>© A poet</footer></blockquote>",
                "<ul class='nav nav-tabs'><li><a href=#m>Maven</a><li><a href=#g>Gradle</a></ul>",
                "<nav><ul class=pagination><li><a href=?p=1>1</a><li><a href=?p=2>2</a></ul></nav>",
                "<nav><a href=?p=2>Older posts</a></nav>",
                "<p>Choose <span class=menu><a href=/f>File</a></span>, then <button>Close</button>.</p>",
                "<ul><li><a href=sql-close.html>CLOSE</a><li><a href=like.html>LIKE</a></ul>",
                "<pre><span class=breadcrumb>a</span> <a href=#>print</a></pre>",
                "<table><tr><th>Page<th>Links<tr><td class=breadcrumb>Home<td class=menu>" + LINKS + "</table>",
                "<div role=dialog><h2>Size guide</h2>" + SENTENCE + SENTENCE + "</div>",
                "<h2>Related topics</h2><ul>" + LINKS + "</ul>",
                "<p><a href=/moss>Read more</a></p>"
            })
    void keepsContentThatLooksLikeChrome(String content) {
        String page = "<h1>Ferns</h1>" + TEXT + content + TEXT;
        assertThat(extract(page)).isEqualTo(text(page));
        assertThat(extract("<main>" + page + "</main>")).isEqualTo(text(page));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<header>Shop %2$s</header><main>%1$s</main><footer>Open daily</footer>",
                "<div>Free delivery</div><div role=main>%1$s</div><div>Open daily</div>",
                "<div id=header>Shop</div><div>%1$s</div><div id=footer>Open daily</div>",
                "<app-header>Shop</app-header>%1$s<app-footer>Open daily</app-footer>",
                "<div>%2$s</div><div>%1$s</div><div>%2$s</div><p>© Shop",
                "<h1><a href=/>Shop</a></h1><div id=content>%1$s</div><div>Open daily</div>",
                "<table><tr><td>%2$s<td>%1$s<tr><td>%2$s <a href=/p>Privacy</a></table>",
                "<nav>%2$s</nav><div class=sidebar-layout><nav>%1$s"
            })
    void dropsTheFrameHoweverItIsMarkedUp(String layout) {
        String content = "<h1>Ferns</h1>" + TEXT;
        assertThat(extract(String.format(layout, content, LINKS))).isEqualTo(text(content));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<h2>Welcome</h2><img src=pets.png>",
                "<h2>Find Owners</h2><form><label>Last name</label><input name=n><button>Find Owner</button></form>",
                "<h2>Sign in</h2><form><label>Password</label><input type=password></form>",
                "<h2>Owners</h2><table><tr><th>Name<tr><td>" + LINKS
                        + "</table><div>Pages: [ 1 <a href=?p=2>2</a> ]</div>",
                "<div class='alert alert-success'>Saved. <a href=/u>Undo</a> <a href=/v>View</a></div><h2>Owner</h2>",
                "<h2>Owner</h2><div class=btn-toolbar><a href=edit>Edit Owner</a> <a href=new>Add New Pet</a></div>",
                "<div class=page-header><h2>Vets</h2></div><div class=list-group>" + LINKS + "</div>",
                "<div class=list-group>" + LINKS + "</div>",
                "<div class=card><header><h3>Rex</h3></header><footer>Dog</footer></div>"
                        + "<div class=card><header><h3>Tom</h3></header><footer>Cat</footer></div>",
                "Something happened."
            })
    void plainBootstrapAppLosesOnlyItsNavbar(String content) {
        assertThat(extract(String.format(CLINIC, content))).isEqualTo(text(content));
    }

    @Test
    void keepsATitleAndItsHeroAboveMain() {
        assertThat(extract("<header><nav>" + LINKS + "</nav><h1>Ferns</h1><p>In stock</p></header><main>" + TEXT))
                .isEqualTo("Ferns In stock " + text(TEXT));
    }

    @Test
    void distrustsAMainThatHoldsLittle() {
        assertThat(extract("<main>Loading</main>" + TEXT)).isEqualTo("Loading " + text(TEXT));
    }

    @Test
    void keepsContentThatFellOutOfMain() {
        String main = "<main><h1>Ferns</h1>" + TEXT + "</main>";
        String stray = "<div><h2>Care</h2><p>" + SENTENCE.repeat(8) + "</div>";
        String streamed = "<div hidden id=S:0>In stock</div>";
        assertThat(extract(main + stray + "<div>Open daily</div>" + streamed)).isEqualTo(text(main + stray + streamed));
    }

    @Test
    void sidebarWithTextLosesOnlyItsLinks() {
        String page = "<main><h1>Ferns</h1>" + TEXT + "<aside><p>" + SENTENCE + "</p>%s</aside>" + TEXT + "</main>";
        assertThat(extract(String.format(page, "<div>" + LINKS + "</div>"))).isEqualTo(text(String.format(page, "")));
    }

    @Test
    void keepsCommentsWithTheirAuthors() {
        String page = "<div><h1>Ferns</h1>" + TEXT + "</div><div id=comments><div>" + LINKS + "</div>Thanks!</div>";
        assertThat(extract(page)).isEqualTo(text(page));
    }

    @Test
    void keepsNavigationThatIsThePage() {
        assertThat(extract("<main><h1>Map</h1><nav>" + LINKS + "</nav></main>")).isEqualTo("Map One Two Three");
        assertThat(extract("<nav>" + LINKS + "</nav>")).isEqualTo("One Two Three");
    }

    @Test
    void dropsReadMoreOnlyWhereTheLinkIsThereAlready() {
        assertThat(extract("<h1>Blog</h1><h2><a href=/moss>Moss</a></h2><p><a href=/moss>Read more</a>"))
                .isEqualTo("Blog Moss");
    }

    @Test
    @Timeout(60)
    void survivesAnyDepth() {
        Document document = Jsoup.parse("<nav>" + LINKS + "</nav>");
        Element element = new Element("h1").text("Ferns");
        for (int i = 0; i < 20_000; i++) {
            element = new Element("div").appendChild(element).appendChild(new Element("nav").text("Menu"));
        }
        document.body().appendChild(element);
        assertThat(new ContentExtractor(ExtractionOptions.DEFAULTS)
                        .extract(LoadedPage.assemble(document), URI.create(""))
                        .content()
                        .text())
                .isEqualTo("Ferns");
    }

    private static String extract(String html) {
        return root(html).text();
    }

    private static Element root(String html) {
        return new ContentExtractor(ExtractionOptions.DEFAULTS)
                .extract(LoadedPage.assemble(Jsoup.parse(html)), URI.create(""))
                .content();
    }

    private static String text(String html) {
        return Jsoup.parse(html).body().text();
    }
}
