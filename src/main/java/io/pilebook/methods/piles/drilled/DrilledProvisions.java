package io.pilebook.methods.piles.drilled;

import static io.pilebook.methods.catalogue.Provision.calculated;
import static io.pilebook.methods.catalogue.Provision.checked;
import static io.pilebook.methods.catalogue.Provision.leftToEngineer;
import static io.pilebook.methods.codes.Sources.KDS;

import io.pilebook.methods.catalogue.Provision;
import java.util.List;

/** The clauses of chapter 3 that concern one shaft. */
final class DrilledProvisions {
  private DrilledProvisions() {}

  static List<Provision> all() {
    return List.of(
        checked(KDS.clause("3.1(2)"), "drilled.provision.embedment"),
        checked(KDS.clause("3.1(3)①"), "drilled.provision.socket"),
        calculated(KDS.clause("3.1(3)②"), "drilled.provision.bell"),
        leftToEngineer(KDS.clause("3.1(4)"), "drilled.provision.construction"),
        leftToEngineer(KDS.clause("3.1(7)"), "drilled.provision.batter"),
        calculated(KDS.clause("3.1(8)"), "drilled.provision.water"),
        leftToEngineer(KDS.clause("3.1(9)"), "drilled.provision.expansive"),
        calculated(KDS.clause("3.3(2)"), "drilled.provision.factored"),
        leftToEngineer(KDS.clause("3.3(3)"), "drilled.provision.drained"),
        calculated(KDS.clause("3.3(3)①"), "drilled.provision.clay_side"),
        calculated(KDS.clause("3.3(3)②"), "drilled.provision.clay_tip"),
        calculated(KDS.clause("3.3(4)②"), "drilled.provision.sand_side"),
        calculated(KDS.clause("3.3(4)③"), "drilled.provision.sand_tip"),
        leftToEngineer(KDS.clause("3.3(5)①"), "drilled.provision.compatibility"),
        calculated(KDS.clause("3.3(5)②"), "drilled.provision.rock_side"),
        calculated(KDS.clause("3.3(5)③"), "drilled.provision.rock_tip"),
        calculated(KDS.clause("3.3(6)"), "drilled.provision.load_test"),
        calculated(KDS.clause("3.3(7)②"), "drilled.provision.uplift"),
        checked(KDS.clause("3.5(1)"), "drilled.provision.diameters"),
        leftToEngineer(KDS.clause("3.5(2)①"), "drilled.provision.reinforcement"),
        checked(KDS.clause("3.5(2)②"), "drilled.provision.casing"),
        leftToEngineer(KDS.clause("3.5(3)"), "drilled.provision.ties"),
        checked(KDS.clause("3.5(4)"), "drilled.provision.aggregate"),
        leftToEngineer(KDS.clause("3.5(5)"), "drilled.provision.connection"),
        checked(KDS.clause("3.5(6)"), "drilled.provision.bell_shape"));
  }
}
