package io.pilebook.input.table;

import io.pilebook.input.Limit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Works out a sheet's plain arithmetic, so that a stale value can be told from a sound one. NaN
 * stands for whatever is beyond it: text, other sheets, and all but a few functions.
 */
final class SheetFormulas {
  private static final int DEEPEST = 200;
  private static final int LONGEST = 400;
  private static final Pattern TOKEN =
      Pattern.compile(
          "[A-Z]++\\(|"
              + CellAddress.FORM
              + "|(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:E[+-]?\\d{1,3})?|\\S");
  private static final Pattern ADDRESS = Pattern.compile(CellAddress.FORM);

  private final Map<CellAddress, Double> saved = new HashMap<>();
  private final Map<CellAddress, String> formulas = new HashMap<>();
  private final Map<CellAddress, Double> worked = new HashMap<>();
  private boolean trusted;
  private int depth;
  private int steps;

  /** The value is NaN for a cell that holds no number. */
  void put(CellAddress at, double value) {
    saved.put(at, value);
  }

  void putFormula(CellAddress at, String formula) {
    formulas.put(at, formula);
  }

  /** From now on, a formula that cannot be worked out counts as the value saved with it. */
  void trustSavedValues() {
    trusted = true;
  }

  double valueOf(CellAddress at) {
    String formula = formulas.get(at);
    if (formula == null) {
      return saved.getOrDefault(at, 0.0);
    }
    // A formula that is met again while it is being worked out is circular, and stays NaN.
    if (worked.putIfAbsent(at, Double.NaN) == null) {
      double value = formula.length() > LONGEST ? Double.NaN : new Formula(formula).whole();
      worked.put(
          at,
          Double.isFinite(value)
              ? value
              : trusted ? saved.getOrDefault(at, Double.NaN) : Double.NaN);
    }
    return worked.getOrDefault(at, Double.NaN);
  }

  private final class Formula {
    private final Deque<String> tokens;

    Formula(String text) {
      tokens = new ArrayDeque<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
    }

    double whole() {
      double value = sum();
      return tokens.isEmpty() ? value : Double.NaN;
    }

    private boolean take(String token) {
      return token.equals(tokens.peek()) && tokens.remove().equals(token);
    }

    private double sum() {
      double value = product();
      for (boolean plus; (plus = take("+")) || take("-"); ) {
        value += plus ? product() : -product();
      }
      return value;
    }

    private double product() {
      double value = power();
      for (boolean times; (times = take("*")) || take("/"); ) {
        value = times ? value * power() : value / power();
      }
      return value;
    }

    /** Excel binds a sign tighter than a power: -2^2 is 4. */
    private double power() {
      double value = signed();
      while (take("^")) {
        double exponent = signed();
        value = Double.isNaN(value) ? value : StrictMath.pow(value, exponent);
      }
      return value;
    }

    private double signed() {
      if (tokens.isEmpty() || depth > DEEPEST) {
        return Double.NaN;
      }
      depth++;
      double value = take("-") ? -signed() : take("+") ? signed() : operand(tokens.remove());
      depth--;
      return take("%") ? value / 100 : value;
    }

    private double operand(String token) {
      if (token.equals("(")) {
        double value = sum();
        return take(")") ? value : Double.NaN;
      } else if (token.endsWith("(")) {
        return call(token);
      } else if (ADDRESS.matcher(token).matches()) {
        return valueOf(CellAddress.of(token));
      }
      return token.matches("\\.?\\d.*") ? Double.parseDouble(token) : Double.NaN;
    }

    private double call(String function) {
      List<Double> values = new ArrayList<>();
      do {
        argument(values, !function.matches("ABS\\(|SQRT\\(|ROUND\\("));
      } while (take(","));
      double[] all = values.stream().mapToDouble(Double::doubleValue).toArray();
      if (!take(")") || all.length == 0 || !DoubleStream.of(all).allMatch(Double::isFinite)) {
        return Double.NaN;
      }
      return switch (function) {
        case "SUM(" -> DoubleStream.of(all).sum();
        case "MIN(" -> DoubleStream.of(all).min().orElseThrow();
        case "MAX(" -> DoubleStream.of(all).max().orElseThrow();
        case "AVERAGE(" -> DoubleStream.of(all).average().orElseThrow();
        case "ABS(" -> Math.abs(all[0]);
        case "SQRT(" -> Math.sqrt(all[0]);
        case "ROUND(" ->
            all.length != 2 || Math.abs(all[1]) > 15
                ? Double.NaN
                : new BigDecimal(all[0], new MathContext(15))
                    .setScale((int) all[1], RoundingMode.HALF_UP)
                    .doubleValue();
        default -> Double.NaN;
      };
    }

    /** A function of many values passes over the blanks and the words among its cells. */
    private void argument(List<Double> values, boolean ofMany) {
      List<String> next = tokens.stream().limit(3).toList();
      boolean range =
          next.size() == 3 && next.get(1).equals(":") && ADDRESS.matcher(next.get(2)).matches();
      if (!ofMany
          || next.size() < 2
          || !ADDRESS.matcher(next.get(0)).matches()
          || !(range || next.get(1).matches("[,)]"))) {
        values.add(sum());
        return;
      }
      CellAddress first = CellAddress.of(tokens.remove());
      CellAddress last = take(":") ? CellAddress.of(tokens.remove()) : first;
      for (int row = first.row(); row <= last.row(); row++) {
        for (int column = first.column(); column <= last.column(); column++) {
          CellAddress at = new CellAddress(row, column);
          if (++steps > Limit.CELLS.most()) {
            steps--;
            values.add(Double.NaN);
            return;
          } else if (formulas.containsKey(at) || !saved.getOrDefault(at, Double.NaN).isNaN()) {
            values.add(valueOf(at));
          }
        }
      }
    }
  }
}
