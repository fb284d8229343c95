package io.pilebook.methods.codes;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Expr;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.materials.Prestress;
import io.pilebook.model.keys.Fields;
import io.pilebook.text.Text;

/** The long-term allowable stresses of a pile's body by one code. */
public interface BodyStresses {
  /** Where the code gives those of concrete. */
  Citation clause();

  /** Writes the axial stress in solid concrete, which is {@code wet} if cast under water. */
  Variable concrete(Text name, Variable strength, boolean wet, Sheet sheet);

  /** The axial stress in a PHC pile. */
  Expr prestressed(Prestress concrete);

  /** Whether that stress is already net of the prestress. */
  default boolean netOfPrestress() {
    return false;
  }

  /** Writes those of a steel with this yield strength. */
  AllowableSteel steel(Fields fields, Variable strength, Sheet sheet);
}
