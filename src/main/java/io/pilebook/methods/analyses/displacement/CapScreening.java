package io.pilebook.methods.analyses.displacement;

import io.pilebook.calc.Sheet;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.piles.PileMethod;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Finds the loads that can govern under the displacement method, by solving the cap for each. A
 * load is set aside only if one real load of its kind is at least as severe in every effect on the
 * pressed side, and one on the lifted side. Seismic loads all stay, as they may meet other ground.
 */
public final class CapScreening {
  /** Loads of one kind meet the same checks and factors, and lift the same piles. */
  private record Kind(
      Load.LimitState state,
      boolean wind,
      boolean byCode,
      boolean drag,
      boolean sheared,
      List<Boolean> lifted,
      boolean anyBlock,
      boolean pressedSide) {}

  /** More of each is worse. */
  private static final class Effects {
    final Load load;
    final double[] values;

    Effects(Load load, DoubleStream values) {
      this.load = load;
      this.values = values.toArray();
    }

    boolean covers(Effects other) {
      for (int i = 0; i < values.length; i++) {
        if (values[i] < other.values[i]) {
          return false;
        }
      }
      return true;
    }
  }

  private final Map<Kind, List<Effects>> fronts = new HashMap<>();

  private final boolean standsFree;

  private CapScreening(Design design) {
    standsFree = design.pile().freeLength() > 0;
  }

  public static Predicate<Load> canGovern(Design design, PileMethod pile) {

    PileStructure structure = PileStructure.of(design, pile.narrowing(design), false, Sheet.SCRAP);
    DisplacementMethod.Foundation foundation =
        DisplacementMethod.foundation(design, pile.conventions(), structure, Sheet.SCRAP);
    CapScreening screening = new CapScreening(design);
    design.loads().stream()
        .filter(load -> !load.seismic())
        .map(foundation::solve)
        .forEach(screening::take);
    Set<Load> kept =
        screening.fronts.values().stream()
            .flatMap(List::stream)
            .map(each -> each.load)
            .collect(Collectors.toSet());
    return load -> load.seismic() || kept.contains(load);
  }

  /**
   * In a pile that stands free, the most pressed enlarges the moment that the least pressed is
   * checked for. Rounded, so that equal spreads cover each other.
   */
  private static double spread(CapSolution cap) {
    return (float) (cap.compression.value + cap.tension.value);
  }

  private void take(List<CapSolution> joints) {
    CapSolution cap = joints.get(0);
    Load load = cap.load;
    double[] bending = {
      joints.stream().mapToDouble(each -> each.moment.value).max().orElseThrow(),
      joints.stream().mapToDouble(each -> each.shear).max().orElseThrow(),
      cap.headShear,
      cap.headMoment,
      cap.tipping,
      cap.sway.value,
      cap.groundMovement,
      cap.pressure,
      standsFree ? spread(cap) : 0
    };
    List<Double> axial =
        cap.tension.value > 0
            ? cap.cap.forces(cap.tension.action).stream().map(Leg.Forces::axial).toList()
            : List.of();
    List<Boolean> lifted = axial.stream().map(force -> force < 0).toList();
    double pull = axial.stream().mapToDouble(force -> Math.max(0, -force)).sum();
    for (boolean pressed : new boolean[] {true, false}) {
      DoubleStream side =
          pressed
              ? DoubleStream.of(
                  cap.compression.value, load.axial(), load.permanentAxial(), cap.lasting.value)
              : DoubleStream.of(cap.tension.value, pull, Math.max(0, -load.axial()));
      Kind kind =
          new Kind(
              load.limitState(),
              load.holdsWind(),
              load.isCombinedByCode(),
              load.joinsDrag(),
              cap.headShear > 0,
              pressed ? List.of() : lifted,
              !pressed && cap.liftsAnyBlock,
              pressed);
      Effects next = new Effects(load, DoubleStream.concat(side, Arrays.stream(bending)));
      List<Effects> front = fronts.computeIfAbsent(kind, unused -> new ArrayList<>());
      if (front.stream().noneMatch(known -> known.covers(next))) {
        front.removeIf(next::covers);
        front.add(next);
      }
    }
  }
}
