package io.pilebook.methods.codes;

import io.pilebook.calc.Citation;
import io.pilebook.calc.Source;

/** The sources that several methods cite. */
public final class Sources {
  /** KDS 11 50 20:2016, deep foundations by limit states. */
  public static final Source KDS = new Source("common.source.kds115020");

  /** KDS 24 14 51:2021, which the default resistance factors come from. */
  public static final Source KDS_FACTORS = new Source("common.source.kds241451");

  /** KDS 11 50 15:2021, deep foundations by allowable stress. */
  public static final Source KDS_ALLOWABLE = new Source("common.source.kds115015");

  public static final Source KDS_BRIDGES = new Source("common.source.kds241450");
  public static final Source KDS_BUILDINGS = new Source("common.source.kds411900");
  public static final Source MICROPILE_BOOK = new Source("common.source.micropile");
  public static final Source FHWA_GEC_10 = new Source("common.source.gec10");
  public static final Source FHWA_GEC_12 = new Source("common.source.gec12");
  public static final Source FHWA_SOILS = new Source("common.source.nhi06089");

  public static final Source FHWA_MICROPILES = new Source("body.source.nhi05039");
  public static final Source UFC = new Source("verification.source.ufc");
  public static final Source FORUM8 = new Source("displacement.source.forum8");

  /** The resistance factors of driven piles. */
  public static final Citation DRIVEN_FACTORS = KDS_FACTORS.table("3.1-2");

  /** The resistance factors of drilled shafts. */
  public static final Citation DRILLED_FACTORS = KDS_FACTORS.table("3.1-3");

  private Sources() {}
}
