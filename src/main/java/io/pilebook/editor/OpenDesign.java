package io.pilebook.editor;

import io.pilebook.editor.source.DesignText;
import io.pilebook.files.Folders;
import io.pilebook.files.Hashes;
import io.pilebook.input.Limit;
import io.pilebook.input.LinkedFile;
import io.pilebook.input.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A design's file, and its earlier states. Each change names the version that it was made to, and
 * is refused if the file is no longer that.
 */
final class OpenDesign {
  private static final int MOST_STEPS = 500;
  private static final long MOST_REMEMBERED = 50L << 20;

  private final Workspace workspace;
  private final String name;
  private final Path file;
  private final Path stored;
  private final Deque<byte[]> earlier = new ArrayDeque<>();
  private final Deque<byte[]> later = new ArrayDeque<>();
  private byte[] known = new byte[0];
  private String run = "";

  /** {@code stored} is where the file really is, after links and the spelling on disk. */
  OpenDesign(Workspace workspace, String name, Path file, Path stored) {
    this.workspace = workspace;
    this.name = name;
    this.file = file;
    this.stored = stored;
  }

  Workspace workspace() {
    return workspace;
  }

  String name() {
    return name;
  }

  Path file() {
    return file;
  }

  /** The file's name without its folder and extension. */
  String stem() {
    return Folders.composed(String.valueOf(file.getFileName())).replaceFirst("...$", "");
  }

  /** Where dropped files are kept. */
  Path dataFolder() {
    return stored.resolveSibling("data");
  }

  /** Another program's change ends the history, since an undo would overwrite it. */
  synchronized byte[] read() throws IOException {
    byte[] bytes = workspace.files().read(file);
    if (!Arrays.equals(bytes, known)) {
      earlier.clear();
      later.clear();
      run = "";
      known = bytes;
    }
    return bytes;
  }

  String version() throws IOException {
    return Hashes.of(read());
  }

  synchronized boolean canUndo() {
    return !earlier.isEmpty();
  }

  synchronized boolean canRedo() {
    return !later.isEmpty();
  }

  /** Changes that follow one another under one {@code run}, as typing does, are undone together. */
  synchronized void change(String version, String run, UnaryOperator<DesignText> change)
      throws IOException {
    byte[] before = read(version);
    byte[] after = change.apply(DesignText.of(file, before)).bytes();
    if (after.length > Limit.DESIGN_MEGABYTES.bytes()) {
      throw Limit.DESIGN_MEGABYTES.exceededAt(Position.startOf(file));
    }
    if (Arrays.equals(before, after)) {
      return;
    }
    write(after);
    if (run.isEmpty() || !run.equals(this.run)) {
      earlier.push(before);
    }
    this.run = run;
    later.clear();
    while (earlier.size() > MOST_STEPS
        || earlier.stream().mapToLong(bytes -> bytes.length).sum() > MOST_REMEMBERED) {
      earlier.removeLast();
    }
  }

  /** Undoes a change, or makes an undone one again. */
  synchronized void step(String version, boolean back) throws IOException {
    byte[] before = read(version);
    Deque<byte[]> from = back ? earlier : later;
    if (!from.isEmpty()) {
      write(from.element());
      from.pop();
      (back ? later : earlier).push(before);
      run = "";
    }
  }

  /** Keeps files beside the design, and returns the paths by which it names them. */
  synchronized List<String> store(List<LinkedFile> uploads) throws IOException {
    List<String> paths = new ArrayList<>();
    for (LinkedFile upload : uploads) {
      if (!Files.exists(upload.path())) {
        workspace.writer().create(upload.path(), upload.bytes());
      }
      paths.add(pathTo(upload));
    }
    return paths;
  }

  String pathTo(LinkedFile upload) {
    return Folders.nameOf(Folders.parentOf(stored), upload.path());
  }

  synchronized byte[] read(String version) throws IOException {
    byte[] bytes = read();
    if (!Hashes.of(bytes).equals(version)) {
      throw new ChangedElsewhereException();
    }
    return bytes;
  }

  private void write(byte[] content) throws IOException {
    workspace.writer().replace(stored, known, content);
    known = content;
  }
}
