package io.pilebook.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;

/** The words that the headings of one kind of table may have, each with its role. */
public final class Vocabulary {
  /** The role of words, such as 결과, that add nothing to a heading. */
  static final String FILLER = "filler";

  private static final Map<String, String> IN_A_LIST =
      Map.of("test_depth", "depth", "hole_code", "hole", "spt", "n", "v", "axial");

  private final Map<String, String> roles = new HashMap<>();
  private final Function<String, Optional<String>> others;
  private final Function<List<Heading.Term>, String> combined;

  /** For a list that has one column of each kind, and headings of one term. */
  public Vocabulary(String resource, Function<String, Optional<String>> others) {
    this(resource, others, Vocabulary::only);
  }

  /** Only the words that a function knows. */
  Vocabulary(Function<String, Optional<String>> known) {
    others = known;
    combined = Vocabulary::only;
  }

  /**
   * Reads a resource whose lines are {@code role = words, words}.
   *
   * @param others gives the role of words that are not listed, as they were typed
   * @param combined gives a column's role from the terms of its heading; empty if they clash
   */
  public Vocabulary(
      String resource,
      Function<String, Optional<String>> others,
      Function<List<Heading.Term>, String> combined) {
    this.others = others;
    this.combined = combined;
    Properties listed = new Properties();
    try (InputStream in = Vocabulary.class.getResourceAsStream("/io/pilebook/input/" + resource)) {
      listed.load(
          new InputStreamReader(Objects.requireNonNull(in, resource), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (String role : listed.stringPropertyNames()) {
      for (String name : listed.getProperty(role).split(",", -1)) {
        if (roles.put(Heading.fold(name), role) != null) {
          throw new IllegalStateException(name + " is listed twice in " + resource);
        }
      }
    }
  }

  private static String only(List<Heading.Term> terms) {
    return terms.stream().map(Heading.Term::role).distinct().count() == 1
        ? terms.get(0).role()
        : "";
  }

  /** The role in a list with one column of each kind, where a test's depth is just a depth. */
  public Optional<String> role(Heading heading) {
    return roleOf(heading.typed()).map(role -> IN_A_LIST.getOrDefault(role, role));
  }

  public Heading heading(String typed) {
    return heading(List.of(typed));
  }

  /** From the texts above one column, from the top. */
  Heading heading(List<String> rows) {
    return new HeadingParser(this).parse(rows);
  }

  public boolean knows(String typed) {
    return !typed.isEmpty() && !heading(typed).terms().isEmpty();
  }

  Optional<String> roleOf(String typed) {
    // A prime makes another quantity: γ' is submerged, and N' corrected.
    String name = Heading.fold(typed.endsWith("'") || typed.endsWith("’") ? typed + "′" : typed);
    return name.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(roles.get(name)).or(() -> others.apply(typed));
  }

  String roleOf(List<Heading.Term> terms) {
    return terms.isEmpty() ? "" : combined.apply(terms);
  }
}
