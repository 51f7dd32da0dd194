package io.github.agentmarkdown.it;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** A server in a process of its own, on a loopback port. */
public record Daemon(int port, Supplier<String> log, Runnable stop) implements AutoCloseable {

    public static final String HOST = "127.0.0.1";

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
            return socket.getLocalPort();
        }
    }

    public static Daemon run(List<String> command, Path directory, int port) throws IOException {
        Path log = directory.resolve("output-" + port + ".log");
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return listening(port, process::isAlive, () -> read(log), () -> end(process));
    }

    public static Daemon listening(int port, BooleanSupplier alive, Supplier<String> log, Runnable stop) {
        try {
            await().atMost(Duration.ofMinutes(2)).until(() -> !alive.getAsBoolean() || accepts(port));
            if (!alive.getAsBoolean()) {
                throw new IllegalStateException("The process has ended");
            }
            return new Daemon(port, log, stop);
        } catch (RuntimeException failed) {
            String output = log.get();
            stop.run();
            throw new IllegalStateException("Nothing listens on port " + port + ":\n" + output, failed);
        }
    }

    public TestResponse get(String path, String... headers) {
        return TestServer.send("GET", url(path), headers);
    }

    public URI url(String path) {
        return URI.create("http://" + HOST + ":" + port + path);
    }

    @Override
    public void close() {
        stop.run();
    }

    private static boolean accepts(int port) {
        try (Socket socket = new Socket(HOST, port)) {
            return socket.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }

    private static String read(Path log) {
        try {
            return Files.readString(log);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private static void end(Process process) {
        process.destroy();
        if (process.onExit()
                .completeOnTimeout(process, 10, TimeUnit.SECONDS)
                .join()
                .isAlive()) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
