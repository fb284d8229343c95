package io.pilebook.methods.laws;

import java.util.stream.Stream;

/** What a check or an unchecked item is about, by the start of its id. */
enum Part {
  BEARING("axial|weak_layer|downdrag|group\\.(block|weak_layer)\\w*|granular"),
  UPLIFT("uplift|group\\.uplift\\w*"),
  SETTLEMENT("settlement"),
  SWAY("lateral\\.(extreme_)?displacement"),
  LATERAL("lateral"),
  BODY("body"),
  HEAD("head"),
  OTHER("\\w+");

  private final String start;

  Part(String start) {
    this.start = start;
  }

  static Part of(String id) {
    return Stream.of(values())
        .filter(part -> id.matches("(" + part.start + ")(\\..*)?"))
        .findFirst()
        .orElseThrow();
  }
}
