// Survey files: what was read from them, and which boreholes to use.
import { attempt, dialog, faultList, toast } from "../dialogs.js";
import { button, fill, h, icon, redraw, scroller, table } from "../dom.js";
import { t } from "../server.js";
import { get } from "../values.js";
import { chooseFiles, onFileDrop, TABLES, uploadsOf } from "./files.js";

/** @import { Session } from "../session.js" */

const MOST_LISTED = 200;
const MOST_TICKED = 10;

/**
 * @param {Session} session
 * @param {string} name
 */
const groundWords = (session, name) =>
  [get(session.inputs, ["ground", name]) ?? []].flat().map(String);

/** Files of shared keys are not a survey's. @param {Session} session */
const surveyFiles = (session) =>
  groundWords(session, "file").filter((file) => !/\.ya?ml$/i.test(file));

/** @param {Session} session */
const chosenHoles = (session) => [
  ...groundWords(session, "hole"),
  ...[get(session.inputs, ["ground", "boreholes"]) ?? []]
    .flat()
    .flatMap((row) => get(row, ["hole"]) ?? [])
    .map(String),
];

/**
 * The place to drop survey files, which afterwards names those in use.
 * @param {Session} session
 */
export function groundFiles(session) {
  const element = h("div", { class: "drop" });
  const take = (/** @type {File[]} */ files) => dropGround(session, files);
  const choose = () => chooseFiles(TABLES, take);
  const unlink = () => {
    const ground = Object.entries(get(session.inputs, ["ground"]) ?? {});
    session.set(
      ["ground"],
      Object.fromEntries(ground.filter(([name]) => !["file", "hole", "boreholes"].includes(name))),
    );
  };
  onFileDrop(element, take);
  return {
    element,
    /** Whether a field would only repeat what this or the boreholes say. @param {Slot} slot */
    shows({ node: { name }, path }) {
      const several = get(session.inputs, ["ground", "boreholes"]) !== undefined;
      const absent = get(session.inputs, path) === undefined;
      return (
        (absent && (several ? /^(name|layers)$/.test(name) : name === "boreholes")) ||
        (surveyFiles(session).length > 0 && /^(file|hole|name)$/.test(name))
      );
    },
    update() {
      const [files, holes] = [surveyFiles(session), chosenHoles(session)];
      redraw(element, [files, holes], () =>
        files.length === 0
          ? [
              icon("upload"),
              h("p", {}, h("b", {}, t("ground.drop")), t("ground.drop.about")),
              button(t("file.choose"), choose),
            ]
          : [
              icon("folder"),
              h("p", {}, h("b", {}, holes.join(", ")), files.join(", ")),
              button(t("ground.holes"), () => take([])),
              button(t("file.choose"), choose),
              button(t("file.unlink"), unlink),
            ],
      );
    },
  };
}

/**
 * New logs replace the design's ground. Tests without a log join the files that it has.
 * @param {Session} session
 * @param {File[]} dropped none, to choose among the holes of the files in use
 */
export const dropGround = (session, dropped) =>
  attempt(t("file.failed"), async () => {
    const files = await uploadsOf(dropped);
    const alone = files.length > 0 ? await session.ask("read-ground", { files }) : null;
    const keep = !alone || (surveyFiles(session).length > 0 && !alone.holes.some(hasLog));
    const read = alone && !keep ? alone : await session.ask("read-ground", { files, keep });
    if (read.holes.length === 0) {
      throw new Error(t("ground.only_parameters"));
    }
    const warnings = read.notes.filter((note) => note.warning);
    const chooser = holeChooser(read.holes, keep ? chosenHoles(session) : []);
    const replaces = !keep && read.holes.some(hasLog);
    void dialog(
      t("ground.read"),
      [
        h("p", { class: "muted" }, read.files.join(", ")),
        chooser.element,
        read.notes.length > 0 && h("h3", {}, t("ground.notes")),
        read.notes.length > 0 &&
          scroller(
            t("ground.notes"),
            faultList(warnings, "cautions"),
            faultList(
              read.notes.filter((note) => !note.warning),
              "notes",
            ),
          ),
        replaces && h("p", { class: "help" }, t("ground.replaces")),
      ],
      {
        ok: t("ground.use"),
        wide: true,
        async accept() {
          const holes = chooser.chosen();
          if (holes.length === 0) {
            throw new Error(t("ground.none_chosen"));
          }
          await session.perform("attach-ground", { files, keep, holes });
          toast(t(session.state.errors.length > 0 ? "ground.complete" : "ground.done"));
        },
      },
    );
  });

/** @param {Hole} hole */
const hasLog = (hole) => hole.layers.length > 0;

/**
 * @param {Hole[]} holes
 * @param {string[]} used
 */
function holeChooser(holes, used) {
  const logs = holes.some(hasLog);
  const usable = holes.filter((hole) => hole.errors.length === 0 && (hasLog(hole) || !logs));
  const few = usable.length <= (logs ? MOST_TICKED : 1);
  const chosen = new Set(
    usable.filter(({ id }) => (used.length > 0 && used[0] !== "all" ? used.includes(id) : few)),
  );
  const filter = h("input", {
    type: "search",
    "aria-label": t("ground.filter"),
    placeholder: t("ground.filter"),
  });
  const [list, detail, count] = [
    h("ul", { class: "holes" }),
    h("div"),
    h("p", { class: "caption" }),
  ];

  /** @param {Hole} hole */
  function show(hole) {
    const headings = ["depths", "text", "soil", "blows"].map((key) => t(`ground.column.${key}`));
    const rows = hole.layers.map(({ depths, text, soil, blows }) => [
      depths,
      text,
      soil || h("mark", {}, t("ground.soil_open")),
      blows.join(", "),
    ]);
    fill(
      detail,
      h("h3", {}, hole.id),
      h(
        "p",
        { class: "muted" },
        facts(hole),
        ` · ${t("ground.water", hole.waterTable || t("ground.not_in_file"))}`,
      ),
      faultList(hole.errors),
      rows.length > 0 && scroller(hole.id, table(headings, rows)),
    );
    list
      .querySelectorAll("button")
      .forEach((own) => own.setAttribute("aria-current", String(own.value === hole.id)));
  }

  /** @param {Hole} hole */
  function item(hole) {
    const box = h("input", {
      type: logs ? "checkbox" : "radio",
      name: "hole",
      "aria-label": hole.id,
      checked: chosen.has(hole),
      disabled: !usable.includes(hole),
    });
    box.addEventListener("change", () => {
      if (!logs) {
        chosen.clear();
      }
      chosen[box.checked ? "add" : "delete"](hole);
      tally();
      show(hole);
    });
    const name = button([h("b", {}, hole.id), h("small", {}, facts(hole))], () => show(hole));
    name.value = hole.id;
    return h("li", {}, box, name);
  }

  const tally = () => fill(count, t("ground.chosen", holes.length, chosen.size));
  const search = () => {
    const found = holes.filter(({ id }) =>
      id.toLowerCase().includes(filter.value.trim().toLowerCase()),
    );
    fill(
      list,
      found.slice(0, MOST_LISTED).map(item),
      found.length > MOST_LISTED && h("li", { class: "help" }, t("ground.narrow")),
    );
  };
  filter.addEventListener("input", search);
  search();
  tally();
  const first = [...chosen][0] ?? holes[0];
  if (first) {
    show(first);
  }
  return {
    element: h(
      "div",
      { class: "survey" },
      h("div", {}, count, holes.length > MOST_TICKED && filter, list),
      detail,
    ),
    chosen: () => usable.filter((hole) => chosen.has(hole)).map(({ id }) => id),
  };
}

/** @param {Hole} hole */
const facts = ({ layers, depth, tests, cones, errors }) =>
  [
    errors.length > 0 && t("ground.refused"),
    layers.length > 0
      ? t("ground.layers", layers.length, depth)
      : errors.length === 0 && t("ground.no_layers"),
    tests > 0 && t("ground.tests", tests),
    cones > 0 && t("ground.cones", cones),
  ]
    .filter(Boolean)
    .join(" · ");
