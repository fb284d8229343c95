package io.pilebook.model;

/**
 * The forces of a case or of a sum of cases, in kN and kN·m, with the signs of a {@link Load}.
 *
 * @param bareShear the size of the shear whose direction is not known
 */
public record CaseForces(
    double axial, double bareShear, double shearX, double shearY, double momentX, double momentY) {
  public static final CaseForces NONE = new CaseForces(0, 0, 0, 0, 0, 0);

  /** A shear without a direction never relieves another. */
  CaseForces plus(double factor, CaseForces other) {
    return new CaseForces(
        axial + factor * other.axial,
        bareShear + Math.abs(factor) * other.bareShear,
        shearX + factor * other.shearX,
        shearY + factor * other.shearY,
        momentX + factor * other.momentX,
        momentY + factor * other.momentY);
  }

  /** The same forces seen from {@code height} below the point where they act. */
  CaseForces lowered(double height) {
    return new CaseForces(
        axial, bareShear, shearX, shearY, momentX + shearY * height, momentY + shearX * height);
  }

  CaseForces sizes() {
    return new CaseForces(
        Math.abs(axial),
        bareShear,
        Math.abs(shearX),
        Math.abs(shearY),
        Math.abs(momentX),
        Math.abs(momentY));
  }

  /** With each shear, and the moment that goes with it, times a sign. */
  CaseForces swayed(int alongX, int alongY) {
    return new CaseForces(
        axial,
        bareShear,
        alongX * shearX + 0.0,
        alongY * shearY + 0.0,
        alongY * momentX + 0.0,
        alongX * momentY + 0.0);
  }
}
