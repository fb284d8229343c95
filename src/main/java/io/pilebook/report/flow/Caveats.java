package io.pilebook.report.flow;

import io.pilebook.calc.Block;
import io.pilebook.calc.Citation;
import io.pilebook.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The limits of the methods and the departures from their sources, gathered for an appendix. */
public final class Caveats {
  private final Phrases phrases;
  private final Numbering numbering;
  private final Map<Text, Markup> items = new LinkedHashMap<>();

  Caveats(Phrases phrases, Numbering numbering) {
    this.phrases = phrases;
    this.numbering = numbering;
  }

  /** One that belongs to the section being written, which it links back to. */
  void add(Text text, @Nullable Citation citation) {
    Markup place =
        numbering
            .current()
            .map(
                heading ->
                    Markup.of(heading.reference() + " ")
                        .plus(heading.title().withoutLinks())
                        .linkedTo(heading.id())
                        .plus(": "))
            .orElse(Markup.EMPTY);
    items.putIfAbsent(text, place.plus(phrases.cited(text, citation)));
  }

  void addUnder(Text title, Block.Note note) {
    items.putIfAbsent(
        note.text(),
        phrases.of(title).plus(": ").plus(phrases.cited(note.text(), note.citation())));
  }

  public void addGeneral(Text text) {
    items.putIfAbsent(text, phrases.of(text));
  }

  public List<Markup> all() {
    return List.copyOf(items.values());
  }
}
