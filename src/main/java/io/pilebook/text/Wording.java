package io.pilebook.text;

import io.pilebook.units.Amount;
import io.pilebook.units.Digits;
import io.pilebook.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Puts {@link Text} into one language and one system of units. In a bundle, {@code {0}} stands for
 * an argument and {@code $q_s$} is a symbol with its subscript; nothing else is special.
 */
public record Wording(Language language, UnitSystem units, List<Context> contexts) {
  /** Each message as its contexts word it, cut at its markup. A report uses most of them often. */
  private static final Map<List<Object>, Map<String, List<Object>>> PARTS =
      new ConcurrentHashMap<>();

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
    for (Object part : parts(text.key())) {
      if (!(part instanceof Integer index)) {
        appendArgument(part, spans);
      } else if (index < text.arguments().size()) {
        appendArgument(text.arguments().get(index), spans);
      } else {
        throw new IllegalStateException("message " + text.key() + " lacks argument " + index);
      }
    }
  }

  /** The words, symbols and indices of arguments that a message consists of. */
  private List<Object> parts(String key) {
    Map<String, List<Object>> known =
        PARTS.computeIfAbsent(List.of(language, contexts), unused -> new ConcurrentHashMap<>());
    List<Object> parts = known.get(key);
    if (parts == null) {
      parts = cut(pattern(key));
      known.put(key, parts);
    }
    return parts;
  }

  private static List<Object> cut(String pattern) {
    List<Object> parts = new ArrayList<>();
    Matcher match = MARKUP.matcher(pattern);
    int done = 0;
    while (match.find()) {
      parts.add(pattern.substring(done, match.start()));
      parts.add(
          match.group(1) == null
              ? new Span(match.group(2), true)
              : Integer.valueOf(match.group(1)));
      done = match.end();
    }
    parts.add(pattern.substring(done));
    return List.copyOf(parts);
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
    if (argument instanceof String words) {
      appendWords(words, spans);
    } else if (argument instanceof Text text) {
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
    } else {
      throw new IllegalStateException("a message cannot hold a " + argument.getClass());
    }
  }

  private static void appendWords(String words, List<Span> spans) {
    if (words.isEmpty()) {
      return;
    }
    int last = spans.size() - 1;
    if (last >= 0 && !spans.get(last).symbol()) {
      spans.set(last, new Span(spans.get(last).content() + words, false));
    } else {
      spans.add(new Span(words, false));
    }
  }
}
