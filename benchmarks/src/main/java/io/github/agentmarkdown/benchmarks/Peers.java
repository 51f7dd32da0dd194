package io.github.agentmarkdown.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The npm converters, in one Node process that stays warm between rounds. */
final class Peers implements AutoCloseable {

    private final Process node;
    private final Writer names;
    private final BufferedReader speeds;

    Peers(Path home, List<Path> pages) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("node", home.resolve("peers/peers.mjs").toString()));
        pages.forEach(page -> command.add(page.toString()));
        this.node = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
        this.names = node.outputWriter();
        this.speeds = node.inputReader();
    }

    double megabytesPerSecond(String peer) throws IOException {
        names.append(peer).append('\n').flush();
        String speed = speeds.readLine();
        if (speed == null) {
            throw new IOException("Node stopped while running " + peer);
        }
        return Double.parseDouble(speed);
    }

    @Override
    public void close() {
        node.destroy();
    }
}
