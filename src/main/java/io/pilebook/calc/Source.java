package io.pilebook.calc;

import io.pilebook.text.Text;

/**
 * A standard, book or paper. Its bundle holds {@code KEY.short}, printed beside a formula, and
 * {@code KEY.full}, printed under References.
 */
public record Source(String key, Text shortName) {
  public Source(String key) {
    this(key, Text.text(key + ".short"));
  }

  public Text fullName() {
    return Text.text(key + ".full");
  }

  /** The source as a whole, for a method that is cited by its author's name. */
  public Citation whole() {
    return new Citation(this, shortName());
  }

  public Citation clause(String number) {
    return at("common.cite.clause", number);
  }

  /** A chapter or section of a paper, whose bare number would read as part of its name. */
  public Citation section(String number) {
    return at(number.contains(".") ? "common.cite.section" : "common.cite.chapter", number);
  }

  public Citation equation(String number) {
    return at("common.cite.equation", number);
  }

  public Citation table(String number) {
    return at("common.cite.table", number);
  }

  public Citation figure(String number) {
    return at("common.cite.figure", number);
  }

  private Citation at(String form, String number) {
    return new Citation(this, Text.text(form, shortName(), number));
  }
}
