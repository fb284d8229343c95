package io.pilebook.report;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Block;
import io.pilebook.calc.Verification;
import io.pilebook.model.DocumentKeys;
import io.pilebook.report.flow.Flow;
import io.pilebook.report.flow.Markup;
import io.pilebook.text.Text;
import java.util.List;

/** What follows the references: the program's verification, and the changes since a revision. */
final class Appendices {

  private final Flow flow;
  private char letter = 'A';

  Appendices(Flow flow) {
    this.flow = flow;
  }

  /** The published examples that a report prints. */
  static List<Verification> verifications(Report report) {
    return report.fields().get(DocumentKeys.VERIFICATION) ? report.verifications() : List.of();
  }

  void caveats() {
    List<Markup> caveats = flow.caveats().all();
    if (!caveats.isEmpty()) {
      open("limits", text("report.limits"));
      flow.list(caveats, "(", ")");
    }
  }

  void changes(List<Block> changes) {
    if (!changes.isEmpty()) {
      open("changes", text("report.changes"));
      changes.forEach(flow::add);
    }
  }

  void verification(List<Verification> examples, String version) {
    open("verification", text("report.verification"));
    flow.lead(text("verification.lead", version));
    new VerificationTable(flow).write(examples);
  }

  private void open(String name, Text title) {
    flow.appendix(name, String.valueOf(letter++), title);
  }
}
