package io.pilebook.report;

import io.pilebook.report.flow.Flow;
import io.pilebook.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A report's blocks as HTML. The page and the PDF differ only by advice, so they share the rest.
 */
final class BodyHtml {
  private record Run(boolean signed, String html) {}

  private final List<Map<String, Object>> blocks;
  private final Press press;
  private final Language language;
  private @Nullable List<Run> runs;

  BodyHtml(List<Map<String, Object>> blocks, Press press, Language language) {
    this.blocks = blocks;
    this.press = press;
    this.language = language;
  }

  String forPage() {
    return html(true);
  }

  String signed() {
    return html(false);
  }

  private String html(boolean withAdvice) {
    // A project's own template may count the blocks or wrap them, so it gets them all at once.
    if (press.hasOwnBlocks()) {
      return press.blocks(withAdvice ? blocks : Flow.signed(blocks), language);
    }
    StringBuilder html = new StringBuilder();
    runs().stream().filter(run -> withAdvice || run.signed).forEach(run -> html.append(run.html));
    return html.toString();
  }

  private List<Run> runs() {
    if (runs == null) {
      List<Run> rendered = new ArrayList<>();
      int start = 0;
      for (int end = 1; end <= blocks.size(); end++) {
        boolean signed = Flow.isSigned(blocks.get(start));
        if (end == blocks.size() || Flow.isSigned(blocks.get(end)) != signed) {
          rendered.add(new Run(signed, press.blocks(blocks.subList(start, end), language)));
          start = end;
        }
      }
      runs = rendered;
    }
    return runs;
  }
}
