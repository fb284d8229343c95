package io.pilebook.methods.analyses.body;

import static io.pilebook.methods.catalogue.Provision.calculated;
import static io.pilebook.methods.catalogue.Provision.checked;
import static io.pilebook.methods.catalogue.Provision.leftToEngineer;
import static io.pilebook.methods.codes.Sources.KDS;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Chapter;
import io.pilebook.calc.Sheet;
import io.pilebook.calc.expression.Variable;
import io.pilebook.methods.analyses.downdrag.Downdrag;
import io.pilebook.methods.analyses.lateral.LateralAnalysis;
import io.pilebook.methods.analyses.lateral.LateralResponse;
import io.pilebook.methods.analyses.reactions.PileForces;
import io.pilebook.methods.analyses.reactions.Tripod;
import io.pilebook.methods.analyses.section.GoverningCode;
import io.pilebook.methods.analyses.section.PileStructure;
import io.pilebook.methods.analyses.section.SectionProperties;
import io.pilebook.methods.catalogue.Method;
import io.pilebook.methods.catalogue.Provision;
import io.pilebook.methods.catalogue.PublishedExample;
import io.pilebook.methods.codes.Sources;
import io.pilebook.methods.codes.kds142020_2022.BuildingConcrete;
import io.pilebook.methods.codes.kds143110_2024.SteelMembers;
import io.pilebook.methods.codes.kds241210_2016.RailwayIncreases;
import io.pilebook.methods.codes.kds241421_2021.BridgeConcrete;
import io.pilebook.methods.codes.kds241431_2018.BridgeSteel;
import io.pilebook.methods.materials.Prestress;
import io.pilebook.methods.materials.SectionKeys;
import io.pilebook.methods.piles.Conventions;
import io.pilebook.methods.steps.Finding;
import io.pilebook.methods.steps.Missing;
import io.pilebook.model.BodyCode;
import io.pilebook.model.Design;
import io.pilebook.model.Load;
import io.pilebook.model.LoadKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.PileKeys;
import io.pilebook.model.StructureKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks the pile itself: compression, buckling, tension, bending and shear. */
public final class BodyAnalysis implements Method {
  private static final String ID = "body";

  @Override
  public List<Key<?>> keys() {
    return Stream.of(SectionKeys.KEYS, BodyKeys.KEYS).flatMap(keys -> keys.all().stream()).toList();
  }

  public static Finding<BodyStrength> of(
      Design design,
      Conventions pile,
      PileForces forces,
      PileStructure structure,
      Finding<Downdrag> drag,
      Finding<LateralResponse> lateral,
      Sheet sheet) {
    SectionProperties section = structure.section().result().orElse(null);
    List<String> missing = missing(design.pile(), structure);
    if (section == null) {
      return Finding.listed(ID, text("body.unchecked"), missing, sheet);
    }
    Optional<Variable> critical = new CriticalLoad(design, section).write(sheet);
    Optional<Member> member =
        missing.isEmpty()
            ? Optional.of(member(design, section, structure, sheet))
            : Optional.empty();
    BodyChecks checks =
        new BodyChecks(
            design,
            pile,
            section,
            structure.bars().result(),
            member,
            critical,
            drag.result(),
            lateral.result());
    BodyStrength strength = checks.write(forces.cases(), sheet);
    listUnchecked(design, section, missing, sheet);
    if (!Tripod.applies(design)) {
      listUnbent(design, section, forces, lateral.result(), sheet);
    }
    new BarRules(design, section).check(structure.bars(), sheet);
    return Finding.done(strength);
  }

  /** Every key that the allowable stresses still need. */
  private static List<String> missing(Pile pile, PileStructure structure) {
    Fields fields = pile.fields();
    List<String> keys = new ArrayList<>(structure.section().missing());
    Pile.Material material = pile.material().orElse(null);
    if (PileStructure.isCasing(pile)) {
      keys.addAll(CasingMember.missing(fields));
    } else if (material != null && material.isSteel()) {
      keys.addAll(structure.steel().missing());
    } else {
      keys.addAll(GoverningCode.missing(fields));
      if (material != null) {
        keys.addAll(
            material == Pile.Material.PHC
                ? Prestress.missing(fields)
                : Missing.among(fields, PileKeys.CONCRETE_STRENGTH));
      }
    }
    return keys.stream().distinct().toList();
  }

  private static Member member(
      Design design, SectionProperties section, PileStructure structure, Sheet sheet) {
    Pile pile = design.pile();
    Fields fields = design.fields();

    sheet.section(Chapter.BODY, text("body.allowable.title"));
    sheet.note(text("body.basis"));
    if (PileStructure.isCasing(pile)) {
      return CasingMember.write(fields, section, sheet);
    }
    BodyCode.of(design.fields())
        .ifPresent(
            code -> sheet.note(text("body.code", StructureKeys.BODY_CODE.choiceLabel(code))));
    return switch (section.material()) {
      case STEEL_PIPE, STEEL_H ->
          SteelMember.write(fields, section, structure.steel().result().orElseThrow(), sheet);
      case PHC -> PhcMember.write(pile, section, sheet);
      case CONCRETE -> ConcreteMember.write(pile, section, structure.bars().result(), sheet);
    };
  }

  private static void listUnchecked(
      Design design, SectionProperties section, List<String> missing, Sheet sheet) {
    boolean noService = design.loads(Load.LimitState.SERVICE).isEmpty();
    boolean byStrength = StrengthChecks.suffice(design, section);
    if (!missing.isEmpty()) {
      if (!byStrength || !design.loads(Load.LimitState.EXTREME).isEmpty()) {
        sheet.notChecked(ID, text("body.unchecked"), missing);
      }
    } else if (noService && !byStrength) {
      Key<?> key = design.loads().isEmpty() ? LoadKeys.LOADS : LoadKeys.LIMIT_STATE;
      sheet.notChecked(ID, text("body.no_service"), key.path());
    }
  }

  /** A shear or moment that the lateral analysis could not follow into the ground. */
  private static void listUnbent(
      Design design,
      SectionProperties section,
      PileForces forces,
      Optional<LateralResponse> lateral,
      Sheet sheet) {
    if (forces.cases().stream()
        .anyMatch(
            each ->
                (each.shear().value() > 0 || each.moment().value() > 0)
                    && lateral.flatMap(all -> all.under(each.load())).isEmpty())) {
      List<String> keys = LateralAnalysis.missingSprings(design, section);
      sheet.notChecked(
          "body.bending",
          text("body.bending.unchecked"),
          keys.isEmpty() ? List.of(LoadKeys.SHEAR.path()) : keys);
    }
  }

  @Override
  public List<Provision> provisions() {
    return List.of(
        checked(KDS.clause("2.4(1)"), "body.provision.limit_states"),
        checked(KDS.clause("2.4(2)"), "body.provision.buckling"),
        checked(KDS.clause("3.4(1)"), "body.provision.limit_states"),
        checked(KDS.clause("3.4(2)"), "body.provision.buckling"),
        checked(Sources.KDS_ALLOWABLE.clause("4.1.1.1"), "body.provision.governing"),
        calculated(Sources.KDS_ALLOWABLE.clause("4.1.1.2"), "body.provision.reductions"),
        checked(Sources.KDS_ALLOWABLE.clause("4.1.1.8"), "body.provision.tension"),
        checked(Sources.KDS_ALLOWABLE.clause("4.1.2.1"), "body.provision.bending"),
        checked(Sources.KDS_ALLOWABLE.clause("4.1.4"), "body.provision.stresses"),
        checked(Mislocation.CLAUSE, "body.provision.mislocation"),
        checked(Sources.KDS_BUILDINGS.clause("4.5.3.2"), "body.provision.no_increase"),
        checked(Sources.KDS_BUILDINGS.clause("4.5.3.5"), "body.provision.sizes"),
        leftToEngineer(Sources.KDS_BUILDINGS.clause("4.5.3.6"), "body.provision.splices"),
        checked(Sources.KDS_BUILDINGS.clause("4.5.3.9"), "body.provision.plain"),
        checked(Sources.KDS_BUILDINGS.clause("4.5.3.10"), "body.provision.casing"),
        checked(Sources.KDS_BUILDINGS.clause("4.5.3.13"), "body.provision.seismic_bars"),
        calculated(RailwayIncreases.FACTORS, "body.provision.railway"),
        calculated(RailwayIncreases.TENSION, "body.provision.railway_tension"),
        checked(BridgeConcrete.CODE.clause("4.1.1"), "body.provision.concrete"),
        checked(BridgeConcrete.CODE.clause("4.1.2"), "body.provision.shear"),
        checked(BridgeConcrete.CODE.clause("4.6.10.5"), "body.provision.bars"),
        checked(BuildingConcrete.FLEXURE.clause("4.1"), "body.provision.concrete"),
        checked(BuildingConcrete.SHEAR.clause("4.1"), "body.provision.shear"),
        calculated(BridgeSteel.FACTORS, "body.provision.steel_factors"),
        checked(SteelMembers.CODE.clause("4.5.3"), "body.provision.steel"),
        calculated(Sources.MICROPILE_BOOK.clause("6.3.1"), "body.provision.tripod"),
        checked(Sources.MICROPILE_BOOK.clause("6.4.5"), "body.provision.soft_soil"));
  }

  @Override
  public List<PublishedExample> examples() {
    return List.of(
        new PublishedExample(
            "casing",
            CasingMember.MANUAL.whole(),
            (design, calculation) ->
                PileStructure.isCasing(design.pile())
                    && calculation.sources().contains(CasingMember.MANUAL)));
  }
}
