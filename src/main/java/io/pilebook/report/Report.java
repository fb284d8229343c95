package io.pilebook.report;

import io.pilebook.calc.Block;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Section;
import io.pilebook.calc.Verification;
import io.pilebook.drawing.picture.Picture;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.prose.Prose;
import io.pilebook.report.digest.Digest;
import io.pilebook.text.Wording;
import java.util.List;
import java.util.Optional;

/**
 * Everything that one report, or one plain page, is made from.
 *
 * @param fields the design's inputs, with the project's defaults filled in
 * @param changes what changed since the last revision; empty for no such section
 * @param verifications published examples of the methods used; {@code document.verification}
 *     decides whether they are printed
 */
public record Report(
    Fields fields,
    Calculation calculation,
    Prose prose,
    Provenance provenance,
    List<Block> changes,
    List<Verification> verifications,
    Optional<Picture> logo) {
  public Wording wording() {
    return DocumentKeys.wording(fields);
  }

  public String title() {
    return fields.get(DocumentKeys.TITLE);
  }

  Report with(Calculation other) {
    return new Report(fields, other, prose, provenance, changes, verifications, logo);
  }

  boolean isFull() {
    return isFull(fields);
  }

  static boolean isFull(Fields fields) {
    return fields.get(DocumentKeys.DETAIL) == DocumentKeys.Detail.FULL;
  }

  /** As much of the calculation as the report prints. */
  List<Section> sections() {
    return isFull()
        ? calculation.sections()
        : Digest.of(calculation, fields.get(DocumentKeys.COMPARISONS));
  }
}
