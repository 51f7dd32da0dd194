package io.github.agentmarkdown.cli.internal.audit;

import io.github.agentmarkdown.site.internal.text.Samples;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Chooses URLs from every folder of a site, since folders tend to differ in their templates and handlers. */
final class Sampling {

    private Sampling() {}

    /** Returns up to {@code most} of the URLs, sorted. The same URLs in any order give the same choice. */
    static List<URI> of(List<URI> urls, int most) {
        Map<String, List<URI>> byFolder = new TreeMap<>();
        urls.stream()
                .distinct()
                .sorted()
                .forEach(url -> byFolder.computeIfAbsent(url.resolve(".").toString(), folder -> new ArrayList<>())
                        .add(url));
        List<List<URI>> folders = new ArrayList<>(Samples.evenly(List.copyOf(byFolder.values()), most));
        // Small folders go first, so that what they leave of their share passes to the large ones.
        folders.sort(Comparator.comparingInt(List::size));
        List<URI> sample = new ArrayList<>();
        for (int i = 0; i < folders.size(); i++) {
            sample.addAll(Samples.evenly(folders.get(i), (most - sample.size()) / (folders.size() - i)));
        }
        return sample.stream().sorted().toList();
    }
}
