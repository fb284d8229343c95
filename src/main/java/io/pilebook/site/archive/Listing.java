package io.pilebook.site.archive;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Verdict;
import io.pilebook.files.NaturalOrder;
import io.pilebook.model.Pile;
import io.pilebook.site.archive.Summary.Fact;
import io.pilebook.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The variables of {@code archive/index.html}, which lists the whole site or one tag. */
final class Listing {
  private static final List<Verdict> WORST_FIRST =
      List.of(Verdict.ERROR, Verdict.NG, Verdict.NONE, Verdict.OK);

  /**
   * Designs by project and folder, and then the other pages. Ties keep the order of their names.
   */
  static final Comparator<Summary> ORDER =
      Comparator.comparing((Summary page) -> !page.isListedAsDesign())
          .thenComparing(page -> page.isListedAsDesign() && page.get(Fact.PROJECT).isEmpty())
          .thenComparing(
              page -> page.isListedAsDesign() ? page.get(Fact.PROJECT) : "", NaturalOrder.NAMES)
          .thenComparing(
              page -> page.isListedAsDesign() ? page.sourceFolder() : "", NaturalOrder.NAMES);

  private final String root;
  private final Wording wording;

  Listing(String path, Wording wording) {
    this.root = Addresses.rootFrom(path);
    this.wording = wording;
  }

  Map<String, Object> variables(List<Summary> pages) {
    List<Summary> designs = pages.stream().filter(Summary::isListedAsDesign).toList();
    Map<String, Object> variables = new HashMap<>();
    variables.put("root", root);
    variables.put("total", designs.size());
    variables.put("verdicts", verdicts(designs));
    variables.put("groups", groups(designs));
    variables.put(
        "pages", pages.stream().filter(page -> !page.isListedAsDesign()).map(this::row).toList());
    variables.put("types", choices(designs, design -> pileType(design, wording)));
    variables.put("projects", choices(designs, design -> design.get(Fact.PROJECT)));
    variables.put("folders", choices(designs, Summary::sourceFolder));
    return variables;
  }

  Map<String, Object> tag(String name) {
    return Map.of("name", name, "href", root + Addresses.href(Addresses.ofTag(name)));
  }

  static String verdict(Verdict verdict, Wording wording) {
    return wording.plain(text("site.verdict." + verdict));
  }

  static String pileType(Summary design, Wording wording) {
    String type = design.get(Fact.PILE_TYPE);
    return type.isEmpty()
        ? ""
        : wording.plain(Pile.Type.valueOf(type.toUpperCase(Locale.ROOT)).label());
  }

  private List<Map<String, Object>> verdicts(List<Summary> designs) {
    List<Map<String, Object>> present = new ArrayList<>();
    for (Verdict verdict : WORST_FIRST) {
      long count = designs.stream().filter(design -> design.verdict() == verdict).count();
      if (count > 0) {
        present.add(
            Map.of("id", idOf(verdict), "label", verdict(verdict, wording), "count", count));
      }
    }
    return present;
  }

  private List<Map<String, Object>> groups(List<Summary> designs) {
    Map<List<String>, List<Summary>> grouped =
        designs.stream()
            .sorted(ORDER)
            .collect(
                Collectors.groupingBy(
                    design -> List.of(design.get(Fact.PROJECT), design.sourceFolder()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Map<String, Object>> groups = new ArrayList<>();
    for (Map.Entry<List<String>, List<Summary>> group : grouped.entrySet()) {
      groups.add(
          Map.of(
              "project", group.getKey().get(0),
              "folder", group.getKey().get(1),
              "designs", group.getValue().stream().map(this::row).toList()));
    }
    return groups;
  }

  private Map<String, Object> row(Summary page) {
    Map<String, Object> row = new HashMap<>();
    for (Fact fact : Fact.values()) {
      row.put(fact.name().toLowerCase(Locale.ROOT), page.get(fact));
    }
    row.put("source", page.source());
    row.put("folder", page.sourceFolder());
    row.put("lang", page.language().code());
    row.put("pile_type", pileType(page, wording));
    row.put("verdict", idOf(page.verdict()));
    row.put("verdict_label", verdict(page.verdict(), wording));
    row.put("verdict_rank", WORST_FIRST.indexOf(page.verdict()));
    row.put("tags", page.tags().stream().map(this::tag).toList());
    row.put("href", page.downloads().contains(Addresses.PAGE) ? href(page, Addresses.PAGE) : "");
    row.put(
        "downloads",
        page.downloads().stream()
            .filter(name -> !name.equals(Addresses.PAGE))
            .map(
                name ->
                    Map.of(
                        "label",
                        wording.plain(Archive.downloadLabel(name)),
                        "href",
                        href(page, name)))
            .toList());
    return row;
  }

  private String href(Summary page, String file) {
    return root + Addresses.href(Addresses.folderOf(page.source()) + file);
  }

  private static List<String> choices(List<Summary> designs, Function<Summary, String> fact) {
    return designs.stream()
        .map(fact)
        .filter(value -> !value.isEmpty())
        .distinct()
        .sorted(NaturalOrder.NAMES)
        .toList();
  }

  private static String idOf(Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }
}
