package io.github.agentmarkdown.site.internal.files;

import io.github.agentmarkdown.site.LlmsTxt.Section;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds sections in the structure of a site's paths: each directory that holds several pages is one. */
final class Directories {

    private static final String TOP_LEVEL = "Pages";

    private final String root;

    private final Map<String, Integer> sizes;

    Directories(List<String> paths) {
        String directory = "/";
        Map<String, Integer> children = directoriesIn(directory, paths);
        // A site that keeps everything under /docs/ is divided by what lies below that, unless that is pages or years.
        while (children.size() == 1) {
            Map.Entry<String, Integer> only = children.entrySet().iterator().next();
            Map<String, Integer> below = directoriesIn(directory + only.getKey() + "/", paths);
            below.keySet().removeIf(name -> name.chars().allMatch(Character::isDigit));
            int loosePages = only.getValue()
                    - below.values().stream().mapToInt(Integer::intValue).sum();
            if (loosePages > 1) {
                break;
            }
            directory += only.getKey() + "/";
            children = below;
        }
        this.root = directory;
        this.sizes = children;
    }

    String sectionOf(String path) {
        String directory = childOf(root, path);
        String name = sizes.containsKey(directory) ? Titles.words(directory) : "";
        if (name.equalsIgnoreCase(Section.OPTIONAL)) {
            // Under its bare name, readers would skip it.
            return name + " pages";
        }
        return name.isEmpty() ? TOP_LEVEL : name;
    }

    /** Returns the number of pages in each directory that lies in a parent and holds several. */
    private static Map<String, Integer> directoriesIn(String parent, List<String> paths) {
        Map<String, Integer> sizes = new HashMap<>();
        paths.forEach(path -> sizes.merge(childOf(parent, path), 1, Integer::sum));
        sizes.remove("");
        sizes.values().removeIf(size -> size < 2);
        return sizes;
    }

    private static String childOf(String parent, String path) {
        return path.startsWith(parent) ? path.substring(parent.length()).split("/", 2)[0] : "";
    }
}
