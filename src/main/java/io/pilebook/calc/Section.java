package io.pilebook.calc;

import io.pilebook.text.Text;
import java.util.List;

/** A titled run of blocks within a chapter. */
public record Section(Chapter chapter, Text title, List<Block> blocks) {
  /** Whether it speaks only to the user, so that a signed report has none of it. */
  public boolean isAdvice() {
    return blocks.stream()
        .allMatch(block -> block instanceof Block.Note note && note.text().isAdvice());
  }
}
