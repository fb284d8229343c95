package io.pilebook.model;

/** How safety is measured. */
public enum Basis {
  LIMIT_STATE,
  ALLOWABLE_STRESS
}
