package io.pilebook.model;

import io.pilebook.model.keys.DateType;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.model.keys.TextType;
import io.pilebook.text.Context;
import io.pilebook.text.Language;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The keys that describe the document and not the foundation. */
public final class DocumentKeys {
  public static final Keys KEYS = new Keys("document");

  /** The newest file format that this program reads. */
  public static final int CURRENT_FORMAT = 1;

  public static final Key<Integer> FORMAT = KEYS.count("format", 1, 999_999, "1");
  public static final Key<String> TITLE = KEYS.text("title");
  public static final Key<LocalDate> DATE = KEYS.of("date", new DateType(), null);
  public static final Key<List<String>> TAGS = KEYS.list("tags", new TextType(), 50);
  public static final Key<Language> LANG = KEYS.choice("lang", Language.class, "ko");
  public static final Key<UnitSystem> UNITS = KEYS.choice("units", UnitSystem.class, "si");
  public static final Key<Boolean> VOLUME = KEYS.flag("volume", "false");
  public static final Key<String> NUMBER = KEYS.text("document.number");
  public static final Key<String> REVISION = KEYS.text("document.revision");
  public static final Key<String> PROJECT = KEYS.text("document.project");
  public static final Key<String> CLIENT = KEYS.text("document.client");
  public static final Key<String> PREPARED = KEYS.text("document.prepared");
  public static final Key<String> CHECKED = KEYS.text("document.checked");
  public static final Key<String> APPROVED = KEYS.text("document.approved");
  public static final Key<String> STATUS = KEYS.text("document.status");
  public static final Key<String> COMPANY = KEYS.text("document.company");
  public static final Key<String> LOGO = KEYS.text("document.logo");
  public static final Key<String> ENGINEER = KEYS.text("document.engineer.name");
  public static final Key<String> QUALIFICATION = KEYS.text("document.engineer.qualification");
  public static final Key<String> REGISTRATION = KEYS.text("document.engineer.registration");
  public static final Key<List<String>> NOTES = KEYS.list("document.notes", new TextType(), 50);
  public static final Key<String> CHANGES_SINCE = KEYS.text("document.changes_since");
  public static final Key<Boolean> VERIFICATION = KEYS.flag("document.verification", "true");

  public static final Key<Detail> DETAIL = KEYS.choice("document.detail", Detail.class, "standard");
  public static final Key<Boolean> COMPARISONS = KEYS.flag("document.comparisons", "false");

  public static final Key<List<Fields>> REVISIONS = KEYS.items("document.revisions", 50);
  public static final Key<String> REVISION_NAME = KEYS.text("document.revisions[].revision");
  public static final Key<LocalDate> REVISION_DATE =
      KEYS.of("document.revisions[].date", new DateType(), null);
  public static final Key<String> REVISION_DESCRIPTION =
      KEYS.text("document.revisions[].description");
  public static final Key<String> REVISION_PREPARED = KEYS.text("document.revisions[].prepared");
  public static final Key<String> REVISION_CHECKED = KEYS.text("document.revisions[].checked");
  public static final Key<String> REVISION_APPROVED = KEYS.text("document.revisions[].approved");

  /** How much of the calculation a report prints. */
  public enum Detail {
    STANDARD,
    FULL
  }

  private DocumentKeys() {}

  /** The language and units that a document is written in, in its design's own terms. */
  public static Wording wording(Fields fields) {
    List<Context> contexts = new ArrayList<>();
    Structure structure = Structure.of(fields);
    if (!structure.isBridge()) {
      contexts.add(Context.NOT_BRIDGE);
    }
    if (structure != Structure.UNKNOWN) {
      contexts.add(structure.isBridge() ? Context.BRIDGE : Context.BUILDING);
    }
    fields
        .given(PileKeys.TYPE)
        .filter(unused -> fields.hasSection("ground"))
        .ifPresent(
            type -> {
              contexts.add(
                  fields.given(StructureKeys.BASIS).orElse(type.usualBasis()) == Basis.LIMIT_STATE
                      ? Context.LIMIT_STATE
                      : Context.ALLOWABLE);
              if (!type.isDriven()) {
                contexts.add(Context.NOT_DRIVEN);
              }
            });
    if (Levels.isLowered(fields)) {
      contexts.add(Context.LOWERED);
    }
    return new Wording(fields.get(LANG), fields.get(UNITS), contexts);
  }
}
