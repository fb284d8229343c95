package io.pilebook.model;

import static io.pilebook.model.Structure.BUILDING;
import static io.pilebook.model.Structure.RAILWAY_BRIDGE;
import static io.pilebook.model.Structure.ROAD_BRIDGE;

import io.pilebook.model.keys.ChoiceType;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The keys that say what is carried. Read them through {@link Structure} and {@link BodyCode}. */
public final class StructureKeys {
  public static final Keys KEYS = new Keys("structure");

  public static final Key<Structure> STRUCTURE =
      KEYS.of(
          "structure",
          ChoiceType.of(
                  List.of(BUILDING, ROAD_BRIDGE, RAILWAY_BRIDGE),
                  structure -> structure.name().toLowerCase(Locale.ROOT))
              .withSynonyms(
                  Map.of(
                      "건축물", BUILDING,
                      "건축", BUILDING,
                      "건물", BUILDING,
                      "도로교", ROAD_BRIDGE,
                      "도로교량", ROAD_BRIDGE,
                      "철도교", RAILWAY_BRIDGE,
                      "철도교량", RAILWAY_BRIDGE)),
          null);
  public static final Key<BodyCode> BODY_CODE = KEYS.choice("body.code", BodyCode.class, null);

  public static final Key<Basis> BASIS =
      KEYS.of(
          "basis",
          ChoiceType.of(Basis.class)
              .withSynonyms(
                  Map.of(
                      "한계상태",
                      Basis.LIMIT_STATE,
                      "한계상태설계",
                      Basis.LIMIT_STATE,
                      "한계상태설계법",
                      Basis.LIMIT_STATE,
                      "허용응력",
                      Basis.ALLOWABLE_STRESS,
                      "허용응력설계",
                      Basis.ALLOWABLE_STRESS,
                      "허용응력설계법",
                      Basis.ALLOWABLE_STRESS)),
          null);

  private StructureKeys() {}
}
