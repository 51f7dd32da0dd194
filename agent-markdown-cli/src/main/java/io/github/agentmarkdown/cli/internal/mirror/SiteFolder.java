package io.github.agentmarkdown.cli.internal.mirror;

import io.github.agentmarkdown.cli.internal.io.Addresses;
import io.github.agentmarkdown.cli.internal.io.AtomicFiles;
import io.github.agentmarkdown.cli.internal.io.Documents;
import io.github.agentmarkdown.cli.internal.io.Failure;
import io.github.agentmarkdown.cli.internal.io.Size;
import io.github.agentmarkdown.cli.internal.mirror.Journal.FileOutcome;
import io.github.agentmarkdown.site.internal.crawl.Response;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The only way in which the mirror touches the disk. It follows no symbolic link, and replaces or removes only what
 * the manifest vouches for. Files are named by URL paths such as {@code /caf%C3%A9.html}, which unlike file names mean
 * the same under every locale.
 */
public final class SiteFolder {

    private final Path root;

    private final String rootUri;

    private final Size limit;

    private final boolean dryRun;

    private final Journal journal;

    private final SortedSet<String> files = new TreeSet<>();

    private final Manifest manifest;

    private final Set<String> wanted = ConcurrentHashMap.newKeySet();

    private SiteFolder(Path root, Size limit, boolean dryRun, Journal journal) throws IOException {
        this.root = root;
        this.rootUri = root.toUri().toASCIIString().replaceFirst("/$", "");
        this.limit = limit;
        this.dryRun = dryRun;
        this.journal = journal;
        Files.walkFileTree(root, new Inventory());
        this.manifest = readManifest();
    }

    public static SiteFolder open(Path directory, Size limit, boolean dryRun, Journal journal) throws IOException {
        if (!Files.isDirectory(directory)) {
            throw new Failure(
                    directory + ": " + (Files.exists(directory) ? "is not a directory" : "no such directory"));
        }
        return new SiteFolder(directory.toRealPath(), limit, dryRun, journal);
    }

    /** Returns the regular files that were there at the start, outside hidden folders. */
    SortedSet<String> files() {
        return files;
    }

    Path relative(String path) {
        return root.relativize(file(path));
    }

    Response read(String path, URI url) throws IOException {
        return Documents.read(file(path), url, limit);
    }

    String readText(String path) throws IOException {
        return Documents.asText(read(path, Addresses.NONE), journal.warningsAbout(path));
    }

    /** Tells whether something is at the path that the mirror did not write, or that was edited since. */
    boolean isForeign(String path) throws IOException {
        if (!files.contains(path)) {
            return Files.exists(file(path), LinkOption.NOFOLLOW_LINKS);
        }
        return !manifest.lists(path) || !manifest.vouchesFor(path, Files.readAllBytes(file(path)));
    }

    /** Writes a file of the mirror's own, and returns false if another's is in its place. */
    boolean write(String path, String text) throws IOException {
        byte[] content = text.getBytes(StandardCharsets.UTF_8);
        wanted.add(path);
        // A file with this very content counts as ours, in case a run was cut short before it saved the manifest.
        if (holds(path, content)) {
            journal.note(path, FileOutcome.UNCHANGED, "");
        } else if (isForeign(path)) {
            journal.note(path, FileOutcome.KEPT, "not written by mirror, or edited since");
            manifest.remove(path);
            return false;
        } else {
            store(path, content);
            journal.note(path, FileOutcome.WRITTEN, "");
        }
        manifest.add(path, content);
        return true;
    }

    /** Spares a file of an earlier run that this run could not write again. */
    void spare(String path) {
        wanted.add(path);
    }

    /** Replaces a page with its own bytes and the additions. */
    void edit(String path, byte[] original, byte[] edited) throws IOException {
        boolean changed = !Arrays.equals(original, edited);
        if (changed) {
            store(path, edited);
        }
        journal.note(path, changed ? FileOutcome.EDITED : FileOutcome.UNCHANGED, "");
    }

    /** Removes what an earlier run wrote and this one did not, so that a page's Markdown goes when the page does. */
    void finish() throws IOException {
        for (String path : manifest.paths()) {
            try {
                if (!wanted.contains(path)) {
                    remove(path);
                }
            } catch (IOException problem) {
                journal.failed(path, problem);
            }
        }
        if (!holds(Manifest.PATH, manifest.toBytes())) {
            store(Manifest.PATH, manifest.toBytes());
        }
    }

    private void remove(String path) throws IOException {
        if (files.contains(path) && !isForeign(path)) {
            if (!dryRun) {
                Files.delete(file(path));
            }
            journal.note(path, FileOutcome.REMOVED, "");
        }
        manifest.remove(path);
    }

    private boolean holds(String path, byte[] content) throws IOException {
        return files.contains(path)
                && Files.size(file(path)) == content.length
                && Arrays.equals(Files.readAllBytes(file(path)), content);
    }

    private void store(String path, byte[] content) throws IOException {
        Path folder = file(path.substring(0, path.lastIndexOf('/') + 1));
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)
                && !folder.toRealPath().startsWith(root)) {
            throw new Failure("not written, because its folder is a link that leads out of the site");
        }
        if (!dryRun) {
            Files.createDirectories(folder);
            AtomicFiles.write(file(path), content);
        }
    }

    private Manifest readManifest() throws IOException {
        Path file = file(Manifest.PATH);
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return new Manifest("");
        }
        String text = files.contains(Manifest.PATH) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
        if (!text.startsWith(Manifest.HEADER.strip())) {
            throw new Failure(file + " is not mirror's list of its own files; move it away");
        }
        return new Manifest(text);
    }

    private Path file(String path) {
        return Path.of(URI.create(rootUri + path));
    }

    private final class Inventory extends SimpleFileVisitor<Path> {

        @Override
        public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
            boolean hidden = !directory.equals(root)
                    && String.valueOf(directory.getFileName()).startsWith(".");
            return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()) {
                files.add(pathOf(file));
            } else if (attributes.isSymbolicLink()) {
                journal.note(pathOf(file), FileOutcome.SKIPPED, "symbolic link");
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException problem) {
            journal.failed(pathOf(file), problem);
            return FileVisitResult.CONTINUE;
        }

        private String pathOf(Path file) {
            return file.toUri().toASCIIString().substring(rootUri.length());
        }
    }
}
