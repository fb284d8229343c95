package io.pilebook.input.links;

import io.pilebook.input.BadFileException;
import io.pilebook.input.Diagnostics;
import io.pilebook.input.InputKeys;
import io.pilebook.input.ground.Stratum;
import io.pilebook.input.yaml.Binder;
import io.pilebook.input.yaml.Tree;
import io.pilebook.model.GroundKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Turns a borehole's {@code log}, which gives only depths and names, into layers. Their properties
 * come from {@code layers}, just as for a ground file, so a site needs one entry for each stratum.
 */
final class TypedLogs {
  private static final String LOG = "log";
  private static final String NAME = "name";
  private static final String BOTTOM = "bottom";
  private static final Set<String> COLUMNS = Set.of(NAME, BOTTOM, "n");

  private TypedLogs() {}

  /** An entry of {@code layers} may serve any borehole of the site, chosen or not. */
  static List<Tree.Mapping> expand(
      List<Tree.Mapping> chosen, List<Tree.Mapping> site, Diagnostics errors) {
    Diagnostics ignored = new Diagnostics();
    List<Stratum> all = site.stream().flatMap(hole -> strata(hole, ignored).stream()).toList();
    return chosen.stream().map(hole -> hole.has(LOG) ? expand(hole, all, errors) : hole).toList();
  }

  private static Tree.Mapping expand(Tree.Mapping hole, List<Stratum> all, Diagnostics errors) {
    Tree log = hole.get(LOG).orElseThrow();
    if (hole.has("file")) {
      throw BadFileException.at(log.position(), "estimate.log.file");
    }
    String id = hole.get(NAME).filter(Tree.Scalar.class::isInstance).map(Links::words).orElse("–");
    Tree layers = new LayerProperties(hole, all, errors).layersOf(id, strata(hole, errors));
    return hole.without(LOG).with("layers", layers);
  }

  private static List<Stratum> strata(Tree.Mapping hole, Diagnostics errors) {
    List<Stratum> strata = new ArrayList<>();
    Optional<Tree> log = hole.get(LOG).filter(rows -> !rows.isBlank());
    for (Tree row : log.map(rows -> Links.listOf(InputKeys.LOG, rows)).orElse(List.of())) {
      double top = strata.isEmpty() ? 0 : strata.get(strata.size() - 1).bottom();
      errors.attempt(GroundKeys.LAYERS.path(), () -> stratum(row, top)).ifPresent(strata::add);
    }
    return strata;
  }

  private static Stratum stratum(Tree row, double top) {
    if (!(row instanceof Tree.Mapping values)
        || !values.has(NAME)
        || !values.has(BOTTOM)
        || !COLUMNS.containsAll(values.entries().keySet())) {
      throw BadFileException.at(row.position(), "estimate.log.row");
    }
    return new Stratum(
        top,
        Binder.value(InputKeys.LOG_BOTTOM.type(), values.get(BOTTOM).orElseThrow(), "").value(),
        Binder.value(InputKeys.LOG_NAME.type(), values.get(NAME).orElseThrow(), ""),
        "",
        Optional.empty(),
        values.without(NAME, BOTTOM));
  }
}
