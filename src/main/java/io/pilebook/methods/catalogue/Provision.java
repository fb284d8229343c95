package io.pilebook.methods.catalogue;

import static io.pilebook.text.Text.text;

import io.pilebook.calc.Citation;
import io.pilebook.text.Text;

/** One clause of a source, and what Pilebook does about it. */
public record Provision(Citation citation, Text subject, Treatment treatment) {
  public enum Treatment {
    CALCULATED,
    CHECKED,
    LEFT_TO_ENGINEER
  }

  public static Provision calculated(Citation citation, String subjectKey) {
    return new Provision(citation, text(subjectKey), Treatment.CALCULATED);
  }

  public static Provision checked(Citation citation, String subjectKey) {
    return new Provision(citation, text(subjectKey), Treatment.CHECKED);
  }

  public static Provision leftToEngineer(Citation citation, String subjectKey) {
    return new Provision(citation, text(subjectKey), Treatment.LEFT_TO_ENGINEER);
  }
}
