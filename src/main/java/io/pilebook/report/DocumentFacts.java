package io.pilebook.report;

import io.pilebook.drawing.font.Glyphs;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.report.flow.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The template variables that describe a document: its title, its people and its origin. */
final class DocumentFacts {
  private static final Pattern DRAFT =
      Pattern.compile(
          "\\b(draft|preliminary|review|wip|unchecked|unapproved|not approved)\\b"
              + "|초안|가안|임시|미승인|검토\\s*[중용]|작성\\s*중",
          Pattern.CASE_INSENSITIVE);

  /** What fits two lines of the running header and footer. The cover has every word. */
  private static final int LONGEST_RUNNING = 90;

  private static final int LONGEST_RUNNING_NUMBER = 36;
  private static final int LONGEST_RUNNING_REVISION = 12;
  private static final int LONG_TITLE = 40;

  private DocumentFacts() {}

  static Variables of(Fields fields, Provenance provenance) {
    return new Variables()
        .with("document", document(fields).map())
        .with("running", running(fields).map())
        .with("revisions", revisions(fields))
        .with("provenance", provenance(provenance).map());
  }

  static boolean isDraft(Fields fields) {
    return fields
        .given(DocumentKeys.STATUS)
        .map(Glyphs::normalise)
        .filter(DRAFT.asPredicate())
        .isPresent();
  }

  /** {@code document.revision}, or else the last row of the revision table. */
  static Optional<String> revision(Fields fields) {
    return fields
        .given(DocumentKeys.REVISION)
        .or(
            () ->
                fields.items(DocumentKeys.REVISIONS).stream()
                    .reduce((first, last) -> last)
                    .flatMap(last -> last.given(DocumentKeys.REVISION_NAME)));
  }

  private static Variables document(Fields fields) {
    String title = fields.get(DocumentKeys.TITLE);
    Variables document =
        new Variables()
            .with("title", title)
            .with("long_title", title.length() > LONG_TITLE)
            .with("revision", revision(fields).map(DocumentFacts::orNull).orElse(null))
            .with("draft", isDraft(fields))
            .with("full", Report.isFull(fields))
            .with("units", fields.get(DocumentKeys.UNITS).name().toLowerCase(Locale.ROOT));
    return named(
            document,
            fields,
            DocumentKeys.DATE,
            DocumentKeys.NUMBER,
            DocumentKeys.PROJECT,
            DocumentKeys.CLIENT,
            DocumentKeys.COMPANY,
            DocumentKeys.STATUS,
            DocumentKeys.PREPARED,
            DocumentKeys.CHECKED,
            DocumentKeys.APPROVED)
        .with(
            "engineer",
            named(
                    new Variables(),
                    fields,
                    DocumentKeys.ENGINEER,
                    DocumentKeys.QUALIFICATION,
                    DocumentKeys.REGISTRATION)
                .map());
  }

  private static Variables running(Fields fields) {
    return new Variables()
        .with("title", shortened(fields.given(DocumentKeys.TITLE), LONGEST_RUNNING))
        .with("project", shortened(fields.given(DocumentKeys.PROJECT), LONGEST_RUNNING))
        .with("company", shortened(fields.given(DocumentKeys.COMPANY), LONGEST_RUNNING))
        .with("number", shortened(fields.given(DocumentKeys.NUMBER), LONGEST_RUNNING_NUMBER))
        .with("revision", shortened(revision(fields), LONGEST_RUNNING_REVISION));
  }

  /** The revision table; without {@code document.revisions}, one row for this issue. */
  private static List<Map<String, Object>> revisions(Fields fields) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Fields row : fields.items(DocumentKeys.REVISIONS)) {
      rows.add(
          named(
                  new Variables(),
                  row,
                  DocumentKeys.REVISION_NAME,
                  DocumentKeys.REVISION_DATE,
                  DocumentKeys.REVISION_DESCRIPTION,
                  DocumentKeys.REVISION_PREPARED,
                  DocumentKeys.REVISION_CHECKED,
                  DocumentKeys.REVISION_APPROVED)
              .map());
    }
    Optional<String> current = fields.given(DocumentKeys.REVISION);
    if (rows.isEmpty()
        || current
            .filter(name -> rows.stream().noneMatch(row -> name.equals(row.get("revision"))))
            .isPresent()) {
      rows.add(
          named(
                  new Variables(),
                  fields,
                  DocumentKeys.REVISION,
                  DocumentKeys.DATE,
                  DocumentKeys.PREPARED,
                  DocumentKeys.CHECKED,
                  DocumentKeys.APPROVED)
              .map());
    }
    return rows;
  }

  private static Variables provenance(Provenance provenance) {
    List<Map<String, Object>> history = new ArrayList<>();
    for (Provenance.Commit commit : provenance.history()) {
      history.add(
          new Variables()
              .with("id", commit.id())
              .with("date", commit.date().toString())
              .with("author", commit.author())
              .with("subject", commit.subject())
              .map());
    }
    return new Variables()
        .with("version", provenance.version())
        .with("fingerprint", provenance.fingerprint())
        .with("commit", history.isEmpty() ? null : history.get(0))
        .with("uncommitted", provenance.uncommitted())
        .with("history", history);
  }

  /** Each key's value under the last word of its path. */
  private static Variables named(Variables variables, Fields fields, Key<?>... keys) {
    for (Key<?> key : keys) {
      String name = key.path().substring(key.path().lastIndexOf('.') + 1);
      fields.given(key).ifPresent(value -> variables.with(name, orNull(value.toString())));
    }
    return variables;
  }

  private static @Nullable String shortened(Optional<String> text, int longest) {
    return text.map(DocumentFacts::orNull)
        .map(
            whole ->
                whole.codePointCount(0, whole.length()) <= longest
                    ? whole
                    : whole.substring(0, whole.offsetByCodePoints(0, longest - 1)) + "…")
        .orElse(null);
  }

  private static @Nullable String orNull(String text) {
    return text.isBlank() ? null : text;
  }
}
