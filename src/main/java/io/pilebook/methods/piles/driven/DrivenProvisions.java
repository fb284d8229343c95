package io.pilebook.methods.piles.driven;

import static io.pilebook.methods.catalogue.Provision.calculated;
import static io.pilebook.methods.catalogue.Provision.checked;
import static io.pilebook.methods.catalogue.Provision.leftToEngineer;
import static io.pilebook.methods.codes.Sources.KDS;

import io.pilebook.methods.catalogue.Provision;
import java.util.List;

/** The clauses of chapter 2 that concern one pile, and those that are left to the engineer. */
final class DrivenProvisions {
  private DrivenProvisions() {}

  static List<Provision> all() {
    return List.of(
        checked(KDS.clause("2.1(1)"), "driven.provision.penetration"),
        leftToEngineer(KDS.clause("2.1(2)"), "driven.provision.considerations"),
        calculated(KDS.clause("2.1(6)"), "driven.provision.water"),
        checked(KDS.clause("2.1(7)"), "driven.provision.corrosion"),
        checked(KDS.clause("2.1(8)"), "driven.provision.tension"),
        leftToEngineer(KDS.clause("2.1(9)"), "driven.provision.length"),
        leftToEngineer(KDS.clause("2.1(10)"), "driven.provision.tip_depth"),
        checked(KDS.clause("2.1(11)"), "driven.provision.embankment"),
        leftToEngineer(KDS.clause("2.1(12)"), "driven.provision.test_piles"),
        leftToEngineer(KDS.clause("2.1(13)"), "driven.provision.wave_equation"),
        leftToEngineer(KDS.clause("2.1(14)"), "driven.provision.monitoring"),
        checked(KDS.clause("2.1(15)"), "driven.provision.driving"),
        leftToEngineer(KDS.clause("2.2(3)④"), "driven.provision.presumptive"),
        calculated(KDS.clause("2.3(2)"), "driven.provision.factored"),
        calculated(KDS.clause("2.3(3)②"), "driven.provision.static"),
        calculated(KDS.clause("2.3(3)③"), "driven.provision.clay_tip"),
        calculated(KDS.clause("2.3(4)②"), "driven.provision.spt"),
        calculated(KDS.clause("2.3(4)③"), "driven.provision.cpt"),
        calculated(KDS.clause("2.3(5)"), "driven.provision.rock"),
        calculated(KDS.clause("2.3(6)"), "driven.provision.load_tests"),
        leftToEngineer(KDS.clause("2.3(6)①"), "driven.provision.test_standards"),
        checked(KDS.clause("2.3(7)①"), "driven.provision.tension"),
        calculated(KDS.clause("2.3(7)②"), "driven.provision.uplift"));
  }
}
