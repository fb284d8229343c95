package io.pilebook.methods.analyses.site;

import io.pilebook.calc.Source;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds171000_2024.SurfaceAcceleration;
import io.pilebook.model.keys.Key;
import java.util.List;

/** The keys and clauses of scour and earthquakes. */
public final class SiteMethods implements Method {
  @Override
  public List<Key<?>> keys() {
    return SeismicKeys.KEYS.all();
  }

  @Override
  public List<Provision> provisions() {
    Source code = SurfaceAcceleration.CODE;
    return List.of(
        Provision.calculated(code.clause("4.7(4)"), "seismic.provision.screening"),
        Provision.leftToEngineer(code.clause("4.7(5)"), "seismic.provision.softening"),
        Provision.calculated(code.clause("4.7(6)"), "seismic.provision.factor"),
        Provision.checked(Situations.FOUNDATIONS.clause("4.5(5)④"), "seismic.provision.piles"),
        Provision.leftToEngineer(
            Situations.FOUNDATIONS.clause("4.5(3)"), "seismic.provision.spreading"),
        Provision.leftToEngineer(
            Sources.KDS_BRIDGES.clause("4.3.7"), "seismic.provision.movement"));
  }
}
