package io.pilebook.calc.expression;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A symbol, written {@code q_s}, {@code σ′_v} or {@code N̄_corr}: all after the underscore is the
 * subscript, and a combining macron is an overline. {@code Q_s#3} is the third of a series; it
 * prints with the subscript s,3, and with s,i under a summation sign and in the list of symbols.
 */
public record Symbol(String base, String subscript, String index) {
  private static final int MOST_KEPT = 4_000;

  /** The same few symbols are written for every load of every footing. */
  private static final Map<String, Symbol> KEPT = new ConcurrentHashMap<>();

  public static Symbol parse(String written) {
    Symbol symbol = KEPT.get(written);
    if (symbol == null) {
      symbol = split(written);
      if (KEPT.size() < MOST_KEPT) {
        KEPT.put(written, symbol);
      }
    }
    return symbol;
  }

  private static Symbol split(String written) {
    int hash = written.indexOf('#');
    String name = hash < 0 ? written : written.substring(0, hash);
    String index = hash < 0 ? "" : written.substring(hash + 1);
    int low = name.indexOf('_');
    return low <= 0
        ? new Symbol(name, "", index)
        : new Symbol(name.substring(0, low), name.substring(low + 1), index);
  }

  /** Any member of this symbol's series. */
  public Symbol generic() {
    return index.isEmpty() ? this : new Symbol(base, subscript, "i");
  }

  /** The subscript and the index together. */
  public String lowered() {
    return subscript.isEmpty() || index.isEmpty() ? subscript + index : subscript + "," + index;
  }

  /** As {@link #parse} reads it. */
  public String written() {
    return base
        + (subscript.isEmpty() ? "" : "_" + subscript)
        + (index.isEmpty() ? "" : "#" + index);
  }

  /** Words that stand in a formula for a value which has no symbol. */
  public static Symbol named(String words) {
    return new Symbol("[" + words + "]", "", "");
  }

  public boolean isWords() {
    return base.startsWith("[");
  }
}
