package io.pilebook.methods.codes.kds115020_2016;

import io.pilebook.methods.contact.Strata;
import io.pilebook.model.AxialKeys;
import io.pilebook.model.BlowProfile;
import io.pilebook.model.Design;
import io.pilebook.model.Layer;
import io.pilebook.model.LayerKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.Soil;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The ground that 2.3-11 may take as bearing, from a depth down to the tip.
 *
 * @param entry the depth, in m, where the pile enters it
 * @param blows its least N
 * @param silty whether it holds silt, which has the lower limit
 */
record BearingStratum(double entry, double blows, boolean silty) {
  /**
   * In the tip's own soil the mean around the tip stands for a reading down to half of it, so that
   * ordinary scatter does not shorten the stratum and loose ground does. The bound is ours.
   */
  private static final double SCATTER = 2;

  /**
   * One for each depth above the tip where N may change, up to clay or hard rock; shortest first.
   */
  static List<BearingStratum> candidates(Design design, double tipBlows) {
    Layer bearing = design.bearingLayer();
    Pile pile = design.pile();
    boolean silty = bearing.soil() == Soil.SILT;
    if (design.fields().has(AxialKeys.TIP_N) || design.fields().has(AxialKeys.TIP_EMBEDMENT)) {
      return List.of(new BearingStratum(design.entryInto(above -> false), tipBlows, silty));
    }
    List<BearingStratum> strata =
        new ArrayList<>(List.of(new BearingStratum(pile.tipDepth(), tipBlows, silty)));
    double least = tipBlows;
    boolean own = true;
    for (int index = bearing.number() - 1; index >= 0; index--) {
      Layer layer = design.ground().layers().get(index);
      if (layer.cohesive() || layer.soil() == Soil.HARD_ROCK || !layer.fields().has(LayerKeys.N)) {
        break;
      }
      own &= Strata.continues(layer, bearing);
      silty |= layer.soil() == Soil.SILT;
      List<BlowProfile.Band> bands = new ArrayList<>(layer.profile().bands());
      Collections.reverse(bands);
      for (BlowProfile.Band band : bands) {
        if (band.top() < pile.tipDepth() && band.bottom() > pile.shaftTop()) {
          least = Math.min(least, own ? SCATTER * band.n() : band.n());
          BearingStratum last = strata.get(strata.size() - 1);
          if (layer.number() == bearing.number() && last.blows == least) {
            strata.remove(strata.size() - 1);
          }
          strata.add(new BearingStratum(Math.max(band.top(), pile.shaftTop()), least, silty));
        }
      }
    }
    return strata;
  }
}
