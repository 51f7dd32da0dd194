package io.github.agentmarkdown.detect;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The contents of {@code catalog.txt}, whose opening comment describes its format. */
record CatalogFile(
        List<Agent> agents,
        Map<String, String> assistantsByHost,
        List<String> botSignals,
        List<String> htmlSignals,
        List<String> htmlBots) {

    private static final String NAME = "catalog.txt";

    static final CatalogFile BUILT_IN = parse(read());

    static CatalogFile parse(String text) {
        CatalogFile file = new CatalogFile(
                new ArrayList<>(), new HashMap<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        String section = "";
        int number = 0;
        for (String rawLine : text.split("\n", -1)) {
            number++;
            String line = rawLine.strip();
            if (line.startsWith("[")) {
                section = line;
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                try {
                    file.add(section, line);
                } catch (IllegalArgumentException e) {
                    throw new IllegalStateException(NAME + ", line " + number + ": " + e.getMessage(), e);
                }
            }
        }
        return file;
    }

    private void add(String section, String line) {
        switch (section) {
            case "[agents]" -> agents.add(agent(columns(line, 6)));
            case "[assistants]" -> {
                String[] columns = columns(line, 2);
                for (String host : items(columns[1])) {
                    assistantsByHost.put(Hosts.requireHost(host), columns[0]);
                }
            }
            case "[bot-signals]" -> botSignals.addAll(items(line));
            case "[html-signals]" -> htmlSignals.addAll(items(line));
            case "[html-bots]" -> htmlBots.addAll(items(line));
            default -> throw new IllegalArgumentException("unknown section '" + section + "'");
        }
    }

    private static Agent agent(String[] columns) {
        Purpose purpose = Purpose.valueOf(columns[2].toUpperCase(Locale.ROOT));
        boolean plainText = switch (columns[5]) {
            case "yes" -> true;
            case "no" -> false;
            default -> throw new IllegalArgumentException("'" + columns[5] + "' is neither yes nor no");
        };
        return new Agent(columns[0], columns[1], purpose, items(columns[3]), items(columns[4]), plainText);
    }

    private static String[] columns(String line, int expected) {
        String[] columns = line.split("\\|", -1);
        if (columns.length != expected) {
            throw new IllegalArgumentException("expected " + expected + " columns but found " + columns.length);
        }
        for (int index = 0; index < columns.length; index++) {
            columns[index] = columns[index].strip();
        }
        return columns;
    }

    private static List<String> items(String list) {
        List<String> items = new ArrayList<>();
        for (String item : list.split(",", -1)) {
            if (!item.isBlank()) {
                items.add(item.strip());
            }
        }
        return items;
    }

    private static String read() {
        try (InputStream in = CatalogFile.class.getResourceAsStream(NAME)) {
            if (in == null) {
                throw new IllegalStateException(
                        NAME + " is missing from the package " + CatalogFile.class.getPackageName());
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("Could not read " + NAME, e);
        }
    }
}
