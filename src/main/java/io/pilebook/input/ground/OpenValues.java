package io.pilebook.input.ground;

import static io.pilebook.text.Text.text;

import io.pilebook.model.Correlation;
import io.pilebook.model.Estimate;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Soil;
import io.pilebook.model.keys.Key;
import io.pilebook.text.Text;
import io.pilebook.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** What the engineer has still to give for one kind of stratum, and what N suggests for it. */
record OpenValues(SiteStrata site, SiteStrata.Kind kind) {
  /** No valid value, so none can be overlooked. */
  static final String OPEN = "TODO";

  /** The keys that the usual piles need in this soil, with the values that the file gives. */
  Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    values.put(LayerKeys.SOIL.name(), kind.soil().map(Soil::id).orElse(OPEN));
    values.put(LayerKeys.UNIT_WEIGHT.name(), OPEN);
    strength().forEach(key -> values.put(key.name(), OPEN));
    values.putAll(kind.values());
    return values;
  }

  private List<Key<?>> strength() {
    List<SiteStrata.Member> members = site.members(kind);
    List<Key<?>> keys = new ArrayList<>();
    Soil soil = kind.soil().orElse(Soil.SAND);
    if (soil.isBedrock()) {
      return List.of(LayerKeys.QU);
    }
    if (!members.stream().allMatch(member -> member.sounded() || !member.blows().isEmpty())) {
      keys.add(site.meanBlows(kind).isPresent() ? Estimate.UNTESTED_N : LayerKeys.N);
    }
    if (soil == Soil.CLAY && !members.stream().allMatch(SiteStrata.Member::sounded)) {
      keys.add(LayerKeys.SU);
    }
    return keys;
  }

  List<String> remarks(Wording wording) {
    List<Text> remarks = new ArrayList<>();
    if (kind.soil().isEmpty()) {
      site.members(kind).stream()
          .map(member -> member.layer().description())
          .filter(description -> !description.isEmpty() && !description.equals(site.name(kind)))
          .findFirst()
          .ifPresent(description -> remarks.add(Text.literal(description)));
    }
    OptionalDouble mean = site.meanBlows(kind);
    mean.ifPresent(n -> remarks.add(text("estimate.import.mean", rounded(n))));
    if (mean.isPresent() && kind.soil().isPresent()) {
      for (Estimate estimate : Estimate.ALL) {
        List<Correlation> candidates = estimate.candidates(kind.soil().get(), mean.getAsDouble());
        if (!candidates.isEmpty() && !kind.values().containsKey(estimate.property().name())) {
          remarks.add(Text.literal(offer(estimate, candidates, mean.getAsDouble())));
        }
      }
    }
    return remarks.stream().map(wording::plain).toList();
  }

  private static String offer(Estimate estimate, List<Correlation> candidates, double n) {
    return candidates.stream()
        .map(each -> each.id() + " " + rounded(each.value(n) / each.unit().factor()))
        .collect(
            Collectors.joining(
                ", ",
                estimate.source().name() + " (" + candidates.get(0).unit().symbol() + "): ",
                ""));
  }

  private static String rounded(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
