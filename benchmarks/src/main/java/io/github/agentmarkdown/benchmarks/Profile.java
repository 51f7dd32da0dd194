package io.github.agentmarkdown.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;

/** Sums up a flight recording of conversions. Time in the JDK counts for the code that called it. */
final class Profile {

    private static final String OURS = "io.github.agentmarkdown.convert.";
    private static final String STAGES = OURS + "internal.";
    private static final int ROWS = 10;

    private Profile() {}

    static void print(Path recording) throws IOException {
        List<List<String>> stacks = RecordingFile.readAllEvents(recording).stream()
                .filter(event -> event.getEventType().getName().equals("jdk.ExecutionSample"))
                .map(Profile::methodsOf)
                .filter(stack -> stack.stream().anyMatch(method -> method.startsWith(OURS)))
                .toList();
        printShares("Stage", stacks, Profile::stage);
        printShares("Library", stacks, Profile::library);
        printShares("Method", stacks, stack -> stack.get(0).replaceFirst("^[a-z.]+", ""));
    }

    /** Returns the sample's methods outside the JDK, innermost first. */
    private static List<String> methodsOf(RecordedEvent sample) {
        return sample.getStackTrace().getFrames().stream()
                .map(RecordedFrame::getMethod)
                .map(method -> method.getType().getName() + "." + method.getName())
                .filter(name -> !name.startsWith("java.") && !name.startsWith("jdk.") && !name.startsWith("sun."))
                .toList();
    }

    private static String stage(List<String> stack) {
        for (int i = stack.size() - 1; i >= 0; i--) {
            String method = stack.get(i);
            if (method.startsWith(STAGES)) {
                return method.substring(STAGES.length(), method.indexOf('.', STAGES.length()));
            } else if (method.startsWith("org.jsoup.")) {
                return "parse";
            } else if (method.startsWith(OURS + "HtmlPage.")) {
                return "decode";
            }
        }
        return "assemble";
    }

    private static String library(List<String> stack) {
        if (stack.get(0).startsWith("org.jsoup.")) {
            return stage(stack).equals("parse") ? "jsoup, parsing" : "jsoup, reading and changing the tree";
        }
        return stack.get(0).startsWith("com.vladsch.") ? "flexmark" : "agent-markdown";
    }

    private static void printShares(String column, List<List<String>> stacks, Function<List<String>, String> group) {
        Table.start("Profile of " + stacks.size() + " samples", column, "Share");
        stacks.stream().collect(Collectors.groupingBy(group, Collectors.counting())).entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(ROWS)
                .forEach(share ->
                        Table.row(share.getKey(), Table.number(100.0 * share.getValue() / stacks.size(), 1) + "%"));
    }
}
