package io.github.agentmarkdown.it.production;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Clients that all act at once. */
final class Crowd {

    private Crowd() {}

    static <T> List<T> of(int size, IntFunction<T> client) {
        ExecutorService threads = Executors.newFixedThreadPool(size);
        try {
            List<CompletableFuture<T>> results = IntStream.range(0, size)
                    .mapToObj(i -> CompletableFuture.supplyAsync(() -> client.apply(i), threads))
                    .toList();
            return results.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdownNow();
        }
    }
}
