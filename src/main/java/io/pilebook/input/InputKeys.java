package io.pilebook.input;

import io.pilebook.model.BlowCount;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.model.keys.Keys;
import io.pilebook.model.keys.TextType;
import io.pilebook.units.Amount;
import java.util.List;

/** The keys that name other files. They are expanded while reading, and never reach the model. */
public final class InputKeys {
  public static final Keys KEYS = new Keys("input");

  public static final int MOST_BOREHOLES = 50;

  public static final Key<String> GROUND = KEYS.text("ground");
  public static final Key<List<String>> FILE = KEYS.list("ground.file", new TextType(), 20);
  public static final Key<List<String>> HOLE =
      KEYS.list("ground.hole", new TextType(), MOST_BOREHOLES);
  public static final Key<List<Fields>> BOREHOLES = KEYS.items("ground.boreholes", MOST_BOREHOLES);
  public static final Key<List<Fields>> LOG = KEYS.items("ground.log", 500);
  public static final Key<String> LOG_NAME = KEYS.text("ground.log[].name");
  public static final Key<Amount> LOG_BOTTOM =
      KEYS.of("ground.log[].bottom", LayerKeys.BOTTOM.type(), null);
  public static final Key<BlowCount> LOG_N = KEYS.of("ground.log[].n", BlowCount.TYPE, null);
  public static final Key<String> SPT_FILE = KEYS.text("ground.spt.file");
  public static final Key<String> SPT_HOLE = KEYS.text("ground.spt.hole");
  public static final Key<String> CPT_FILE = KEYS.text("ground.cpt.file");
  public static final Key<String> CPT_HOLE = KEYS.text("ground.cpt.hole");
  public static final Key<String> LOADS_FILE = KEYS.text("loads.file");
  public static final Key<String> LOADS_SHEET = KEYS.text("loads.sheet");

  public static final Key<String> CASES_FILE = KEYS.text("load_cases.file");
  public static final Key<String> CASES_SHEET = KEYS.text("load_cases.sheet");

  private InputKeys() {}
}
