package io.pilebook.methods.materials;

/** The standard that limits the stresses in the pile body. */
public enum BodyCode {
  /** Deep foundations in general. */
  KDS115015,
  /** Bridges. */
  KDS241450,
  /** Buildings. */
  KDS411900
}
