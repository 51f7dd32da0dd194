package io.github.agentmarkdown.site.internal.files;

import io.github.agentmarkdown.site.LlmsTxt.Section;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds sections in the structure of a site's paths: each directory that holds several pages is one. */
final class Directories {

    private static final String TOP_LEVEL = "Pages";

    private final Map<String, Integer> sizes = new HashMap<>();

    private String root = "/";

    Directories(List<String> paths) {
        // A site that keeps everything under /docs/ is divided by what lies below that.
        while (count(paths) == 1 && sizes.size() == 1) {
            root += sizes.keySet().iterator().next() + "/";
        }
        if (sizes.values().stream().noneMatch(size -> size > 1) && !root.equals("/")) {
            root = root.substring(0, root.lastIndexOf('/', root.length() - 2) + 1);
            count(paths);
        }
    }

    String sectionOf(String path) {
        String directory = directoryOf(path);
        String name = sizes.getOrDefault(directory, 0) > 1 ? Titles.words(directory) : "";
        if (name.equalsIgnoreCase(Section.OPTIONAL)) {
            // Under its bare name, readers would skip it.
            return name + " pages";
        }
        return name.isEmpty() ? TOP_LEVEL : name;
    }

    /** Counts the pages in each directory below the root, and returns how many directories have several. */
    private long count(List<String> paths) {
        sizes.clear();
        paths.stream()
                .map(this::directoryOf)
                .filter(directory -> !directory.isEmpty())
                .forEach(directory -> sizes.merge(directory, 1, Integer::sum));
        return sizes.values().stream().filter(size -> size > 1).count();
    }

    private String directoryOf(String path) {
        String name = path.startsWith(root) ? path.substring(root.length()).split("/", 2)[0] : "";
        return name.equals("index.html") ? "" : name;
    }
}
