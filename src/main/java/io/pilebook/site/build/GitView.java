package io.pilebook.site.build;

import static io.pilebook.text.Text.text;

import io.pilebook.files.Folders;
import io.pilebook.files.Hashes;
import io.pilebook.history.GitFolder;
import io.pilebook.history.History;
import io.pilebook.history.Snapshot;
import io.pilebook.input.Diagnostic;
import io.pilebook.input.Position;
import io.pilebook.project.Program;
import io.pilebook.report.Provenance;
import io.pilebook.site.Lazy;
import io.pilebook.site.cache.CachedPage;
import io.pilebook.site.cache.InputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What git says of a project's pages. JGit is loaded only when a page has to ask. */
final class GitView {
  private static final int FINGERPRINT_LENGTH = 16;

  private final Path project;
  private final Optional<GitFolder> folder;
  private final String stamp;
  private final Lazy<Optional<History>> history;
  private volatile @Nullable Diagnostic trouble;

  private GitView(Path project, Optional<GitFolder> folder, String stamp) {
    this.project = project;
    this.folder = folder;
    this.stamp = stamp;
    this.history = new Lazy<>(() -> folder.flatMap(this::open));
  }

  /** The previous view stays in use for as long as the repository has not changed. */
  static GitView of(Path project, @Nullable GitView previous) throws IOException {
    Optional<GitFolder> folder = GitFolder.around(project);
    String stamp =
        folder.isPresent()
            ? Folders.nameOf(folder.get().workTree(), project) + ":" + folder.get().stamp()
            : "";
    if (previous != null && previous.stamp.equals(stamp)) {
      return previous;
    }
    if (previous != null) {
      previous.close();
    }
    return new GitView(project, folder, stamp);
  }

  /** Depends on what the files hold, and not on their names or line ends. */
  private static String fingerprint(Stream<String> hashes) {
    return Hashes.of(hashes.sorted().toList()).substring(0, FINGERPRINT_LENGTH);
  }

  String stamp() {
    return stamp;
  }

  Optional<History> history() {
    return history.get();
  }

  /** Why a repository that is there could not be read. */
  Optional<Diagnostic> trouble() {
    return Optional.ofNullable(trouble);
  }

  Provenance provenance(Path design, List<InputFile> inputs) {
    String fingerprint =
        fingerprint(inputs.stream().filter(InputFile::exists).map(InputFile::content));
    Optional<History> git = history();
    try {
      if (git.isPresent()) {
        boolean uncommitted = false;
        for (InputFile input : inputs) {
          uncommitted |=
              !git.get().committedContent(project.resolve(input.path())).equals(input.content());
        }
        List<Path> others = inputs.stream().map(input -> project.resolve(input.path())).toList();
        return new Provenance(
            Program.VERSION, fingerprint, git.get().commits(design, others), uncommitted);
      }
    } catch (IOException damagedFurtherBack) {
      folder.ifPresent(found -> noteTrouble(found, damagedFurtherBack));
    }
    return new Provenance(Program.VERSION, fingerprint, List.of(), false);
  }

  CachedPage.GitState state(Provenance provenance, String since) throws IOException {
    List<String> parts = new ArrayList<>(List.of(Boolean.toString(provenance.uncommitted())));
    provenance.history().forEach(commit -> parts.add(commit.id()));
    if (!since.isEmpty() && history().isPresent()) {
      parts.add(history().get().snapshot(since).map(Snapshot::id).orElse(""));
    }
    // A repository that could not be read is tried again by the next build.
    return new CachedPage.GitState(trouble == null ? stamp : "unread", since, Hashes.of(parts));
  }

  void close() {
    history.ifMade().ifPresent(opened -> opened.ifPresent(History::close));
  }

  private Optional<History> open(GitFolder folder) {
    try {
      return Optional.of(new History(folder, project));
    } catch (IOException | RuntimeException e) {
      noteTrouble(folder, e);
      return Optional.empty();
    }
  }

  private void noteTrouble(GitFolder folder, Exception cause) {
    trouble =
        new Diagnostic(
            Position.startOf(folder.git().resolve("HEAD")),
            "",
            text("site.git.unreadable", String.valueOf(cause.getMessage())),
            text("site.git.unreadable.hint"));
  }
}
