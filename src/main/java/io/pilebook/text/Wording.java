package io.pilebook.text;

import io.pilebook.units.Amount;
import io.pilebook.units.Digits;
import io.pilebook.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Puts {@link Text} into one language and one system of units. In a bundle, {@code {0}} stands for
 * an argument and {@code $q_s$} is a symbol with its subscript; nothing else is special.
 */
public record Wording(Language language, UnitSystem units, List<Context> contexts) {
  private static final Pattern MARKUP = Pattern.compile("\\{(\\d)}|\\$([^$]+)\\$");

  public Wording(Language language, UnitSystem units) {
    this(language, units, List.of());
  }

  public Wording in(UnitSystem other) {
    return new Wording(language, other, contexts);
  }

  public Wording in(Context context) {
    return new Wording(
        language, units, Stream.concat(contexts.stream(), Stream.of(context)).toList());
  }

  /** A run of words, or one symbol such as {@code σ′_v}. */
  public record Span(String content, boolean symbol) {}

  /** For the terminal and JSON, where a symbol loses its typesetting. */
  public String plain(Text text) {
    StringBuilder plain = new StringBuilder();
    for (Span span : spans(text)) {
      plain.append(span.symbol() ? span.content().replace("_", "") : span.content());
    }
    return plain.toString();
  }

  /** A warning or an unchecked item, followed by its {@link Text#advice}. */
  public String advised(Text text) {
    String said = plain(text);
    String stop = said.endsWith(".") ? " " : ". ";
    return said + text.advice().map(advice -> stop + plain(advice)).orElse("");
  }

  public List<Span> spans(Text text) {
    List<Span> spans = new ArrayList<>();
    append(text, spans);
    return spans;
  }

  private void append(Text text, List<Span> spans) {
    String pattern = pattern(text.key());
    Matcher match = MARKUP.matcher(pattern);
    int done = 0;
    while (match.find()) {
      appendWords(pattern.substring(done, match.start()), spans);
      if (match.group(1) == null) {
        spans.add(new Span(match.group(2), true));
      } else {
        int index = Integer.parseInt(match.group(1));
        if (index >= text.arguments().size()) {
          throw new IllegalStateException("message " + text.key() + " lacks argument " + index);
        }
        appendArgument(text.arguments().get(index), spans);
      }
      done = match.end();
    }
    appendWords(pattern.substring(done), spans);
  }

  /** A context's own message is taken as it is; any other gets the contexts' terms. */
  private String pattern(String key) {
    String pattern = Bundles.pattern(key, language);
    for (Context context : contexts) {
      String own = key + "@" + context.id();
      if (Bundles.has(own, language)) {
        return Bundles.pattern(own, language);
      }
      pattern = ContextTerms.apply(pattern, context, language);
    }
    return pattern;
  }

  private void appendArgument(Object argument, List<Span> spans) {
    if (argument instanceof Text text) {
      append(text, spans);
    } else if (argument instanceof List<?> items) {
      for (int i = 0; i < items.size(); i++) {
        appendWords(i == 0 ? "" : ", ", spans);
        appendArgument(items.get(i), spans);
      }
    } else if (argument instanceof Amount amount) {
      appendWords(amount.print(units), spans);
    } else if (argument instanceof Number number) {
      appendWords(Digits.of(number.doubleValue(), 0).toString(), spans);
    } else if (argument instanceof Span span) {
      spans.add(span);
    } else if (argument instanceof String words) {
      appendWords(words, spans);
    } else {
      throw new IllegalStateException("a message cannot hold a " + argument.getClass());
    }
  }

  private static void appendWords(String words, List<Span> spans) {
    int last = spans.size() - 1;
    if (last >= 0 && !spans.get(last).symbol()) {
      spans.set(last, new Span(spans.get(last).content() + words, false));
    } else if (!words.isEmpty()) {
      spans.add(new Span(words, false));
    }
  }
}
