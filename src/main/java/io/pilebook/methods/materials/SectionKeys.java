package io.pilebook.methods.materials;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.units.Amount;
import io.pilebook.units.Measure;
import java.util.List;

/** The keys of the pile's material. */
public final class SectionKeys {
  public static final Keys KEYS = new Keys("section");

  public static final Key<SteelGrade> GRADE =
      KEYS.of("pile.grade", ChoiceType.of(List.of(SteelGrade.values()), SteelGrade::name), null);
  public static final Key<Amount> YIELD_STRENGTH =
      KEYS.amount("pile.yield_strength", Measure.STRENGTH, "150 MPa", "1000 MPa");

  public static final Key<Prestress.Kind> PRESTRESS_CLASS =
      KEYS.of(
          "pile.prestress_class",
          ChoiceType.of(List.of(Prestress.Kind.values()), Prestress.Kind::name),
          null);
  public static final Key<Amount> PRESTRESS =
      KEYS.amount("pile.prestress", Measure.STRENGTH, "1 MPa", "20 MPa");
  public static final Key<Integer> BAR_COUNT = KEYS.count("pile.reinforcement.count", 4, 400, null);
  public static final Key<BarSize> BAR_SIZE =
      KEYS.of("pile.reinforcement.size", BarSize.TYPE, null);
  public static final Key<Amount> BAR_COVER =
      KEYS.amount("pile.reinforcement.cover", Measure.SIZE, "20 mm", "500 mm");
  public static final Key<Amount> BAR_YIELD =
      KEYS.amount(
          "pile.reinforcement.yield_strength", Measure.STRENGTH, "300 MPa", "700 MPa", "400 MPa");
  public static final Key<BarSize> HOOP_SIZE =
      KEYS.of("pile.reinforcement.hoops.size", BarSize.TYPE, null);
  public static final Key<Amount> HOOP_SPACING =
      KEYS.amount("pile.reinforcement.hoops.spacing", Measure.SIZE, "25 mm", "2 m");
  public static final Key<Amount> HOOP_YIELD =
      KEYS.amount(
          "pile.reinforcement.hoops.yield_strength",
          Measure.STRENGTH,
          "300 MPa",
          "500 MPa",
          "400 MPa");
  public static final Key<Amount> YIELD_MOMENT =
      KEYS.amount("pile.yield_moment", Measure.MOMENT, "0.1 kN*m", "1000 MN*m");
  public static final Key<Boolean> TRIPOD = KEYS.flag("pile.tripod", "false");

  private SectionKeys() {}
}
