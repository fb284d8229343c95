package io.pilebook.methods.codes;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.materials.Hoops;
import java.util.Optional;

/** The design strengths of concrete under factored loads, by one code. Compression is positive. */
public interface ConcreteDesign {
  /**
   * A section in shear.
   *
   * @param bars the area of all its main bars; absent in plain or prestressed concrete
   */
  record Web(
      Variable width,
      Variable depth,
      Variable area,
      Variable strength,
      Optional<Variable> bars,
      Optional<Hoops> hoops) {}

  /**
   * @param shearArea the shear force over this gives the largest shear stress
   */
  record Prestressed(Variable stress, Variable sectionModulus, Expr shearArea) {}

  /** A factor on a section's strength, which grows with the strain of its furthest bar. */
  record Reduction(double least, double most, double fromStrain, double toStrain) {
    public double at(double strain) {
      double share = (strain - fromStrain) / (toStrain - fromStrain);
      return least + (most - least) * Math.max(0, Math.min(1, share));
    }
  }

  /** Where the code sets out the strength under axial force and bending. */
  Citation flexure();

  /** Writes the stress at the top of the concrete's curve. */
  Variable concrete(Variable strength, Sheet sheet);

  /** The stress at which a bar yields in design, or the force that tendons keep. */
  Expr steel(Variable specified);

  /** Empty if the code factors the materials instead. */
  Optional<Reduction> reduction(double yieldStrain);

  /** The largest compression of a section whose materials carry {@code squash}. */
  Expr compression(Expr squash, boolean plain);

  /** The least eccentricity of a compression, unless {@link #compression} allows for it. */
  Optional<Expr> eccentricity(Variable depth);

  /** Whether a section with no bars is in no need of them; the stresses are in kPa. */
  boolean mayBePlain(Variable strength, double axialStress, double bendingStress);

  /** Whether the hoops are close and heavy enough to count. */
  boolean counts(Hoops hoops, Web web);

  /** Writes the design strength in shear. */
  Variable shear(Web web, Variable axial, Sheet sheet);

  Variable prestressedShear(
      Web web, Prestressed section, Variable axial, Variable moment, Sheet sheet);

  /** Writes the design stress in bearing, which a {@code spread} into a larger area raises. */
  Variable bearing(Variable strength, Optional<Variable> spread, Sheet sheet);

  /** How many depths from the loaded area the perimeter of punching lies. */
  double punchingReach();

  /** Writes the design stress in punching, for a slab with the least reinforcement. */
  Variable punching(Variable strength, Variable depth, Variable perimeter, Sheet sheet);

  /** Writes the design stress on the faces of a wedge that is pushed out of a slab's side. */
  Variable breakout(Variable strength, Variable depth, Variable perimeter, Sheet sheet);
}
