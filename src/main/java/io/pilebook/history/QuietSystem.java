package io.pilebook.history;

import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/**
 * Keeps JGit to the repository. Left alone it runs {@code git} to find the system's settings,
 * spends seconds timing the file system with probe files, and saves the result in the user's home.
 */
public final class QuietSystem extends SystemReader.Delegate {
  private QuietSystem(SystemReader system) {
    super(system);
  }

  public static synchronized void install() {
    if (!(SystemReader.getInstance() instanceof QuietSystem)) {
      SystemReader.setInstance(new QuietSystem(SystemReader.getInstance()));
    }
  }

  @Override
  public FileBasedConfig openUserConfig(Config parent, FS fs) {
    return new FixedConfig(fs);
  }

  @Override
  public FileBasedConfig openSystemConfig(Config parent, FS fs) {
    return new FixedConfig(fs);
  }

  @Override
  public FileBasedConfig openJGitConfig(Config parent, FS fs) {
    return new FixedConfig(fs);
  }

  /** Otherwise the name is looked up on the network. */
  @Override
  public String getHostname() {
    return "localhost";
  }

  /** Has no file, and one setting: the coarsest file times, which are safe on any file system. */
  private static final class FixedConfig extends FileBasedConfig {
    FixedConfig(FS fs) {
      super(null, null, fs);
    }

    @Override
    public @Nullable String getString(String section, String subsection, String name) {
      return section.equals("filesystem") ? "2 seconds" : null;
    }

    @Override
    public void load() {}

    @Override
    public void save() {}

    @Override
    public boolean isOutdated() {
      return false;
    }
  }
}
