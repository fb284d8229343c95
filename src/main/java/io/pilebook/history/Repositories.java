package io.pilebook.history;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/** A project's repository and those of its submodules, each opened once. */
final class Repositories implements Closeable {
  private final Map<GitFolder, Repository> open = new HashMap<>();

  synchronized Repository of(GitFolder folder) throws IOException {
    Repository repository = open.get(folder);
    if (repository == null) {
      QuietSystem.install();
      repository =
          new FileRepositoryBuilder()
              .setGitDir(folder.git().toFile())
              .setWorkTree(folder.workTree().toFile())
              .build();
      open.put(folder, repository);
    }
    return repository;
  }

  @Override
  public synchronized void close() {
    open.values().forEach(Repository::close);
  }
}
