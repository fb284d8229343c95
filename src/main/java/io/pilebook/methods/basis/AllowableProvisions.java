package io.pilebook.methods.basis;

import static io.pilebook.methods.catalogue.Provision.calculated;
import static io.pilebook.methods.catalogue.Provision.checked;
import static io.pilebook.methods.catalogue.Provision.leftToEngineer;

import io.pilebook.calc.Source;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.codes.Sources;
import java.util.List;

/**
 * The clauses of KDS 11 50 15 and KDS 41 19 00 on the ground's resistance. Those on the body and
 * the head are listed with their checks.
 */
public final class AllowableProvisions implements Method {
  @Override
  public List<Provision> provisions() {
    Source general = Sources.KDS_ALLOWABLE;
    Source buildings = Sources.KDS_BUILDINGS;
    return List.of(
        calculated(general.clause("4.1.1.3(3)"), "allowable.provision.formula"),
        leftToEngineer(general.clause("4.1.1.3(4)"), "allowable.provision.wave"),
        checked(general.clause("4.1.1.4"), "allowable.provision.factor"),
        leftToEngineer(general.clause("4.1.1.5"), "allowable.provision.driving"),
        checked(general.clause("4.1.1.6"), "allowable.provision.group"),
        checked(general.clause("4.1.1.8"), "allowable.provision.uplift"),
        calculated(general.clause("4.1.2.2"), "allowable.provision.lateral"),
        calculated(general.clause("4.1.2.3"), "allowable.provision.lateral_group"),
        leftToEngineer(general.clause("4.1.2.4"), "allowable.provision.cyclic"),
        calculated(general.clause("4.1.3"), "allowable.provision.springs"),
        checked(general.clause("4.1.5.1"), "allowable.provision.site"),
        calculated(general.clause("4.1.5.3"), "allowable.provision.cap"),
        leftToEngineer(general.clause("4.1.5.5"), "allowable.provision.tests"),
        leftToEngineer(general.clause("4.1.5.6"), "allowable.provision.special"),
        leftToEngineer(buildings.clause("4.5.2.2"), "allowable.provision.bracing"),
        calculated(buildings.clause("4.5.2.4"), "allowable.provision.nonlinear"),
        checked(buildings.clause("4.5.2.5"), "allowable.provision.building_group"),
        leftToEngineer(buildings.clause("4.5.3.3.1(1)"), "allowable.provision.building_driving"),
        checked(buildings.clause("4.5.3.3.1(2)"), "allowable.provision.building_tests"),
        checked(buildings.clause("4.5.3.3.1(4)"), "allowable.provision.building_uplift"),
        checked(buildings.clause("4.5.3.3.1(5)"), "allowable.provision.building_block"),
        checked(buildings.clause("4.5.3.3.2"), "allowable.provision.building_sway"),
        checked(buildings.clause("4.5.3.4"), "allowable.provision.building_drag"));
  }
}
