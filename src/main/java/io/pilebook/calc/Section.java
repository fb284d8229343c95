package io.pilebook.calc;

import io.pilebook.text.Text;
import java.util.List;

/** A titled run of blocks within a chapter. */
public record Section(Chapter chapter, Text title, List<Block> blocks) {
  /** Whether all of it goes elsewhere: advice to the margin, and departures to the appendix. */
  public boolean isAside() {
    return blocks.stream()
        .allMatch(
            block ->
                block instanceof Block.Note note
                    && (note.text().isAdvice() || note.kind() == Block.Note.Kind.DEPARTURE));
  }
}
