import { faultList, gathered } from "../dialogs.js";
import { button, fill, h, icon, redraw } from "../dom.js";
import { Grid } from "../grid/grid.js";
import { PairSheet } from "../grid/pairs.js";
import { Sheet } from "../grid/sheet.js";
import { t } from "../server.js";
import { get, isEntries, isWithin, pathOf, placeOf, shortFor } from "../values.js";
import { chooseFiles, linkFile, onFileDrop, TABLES } from "./files.js";
import { isUsed, slotGroup } from "./group.js";
import { slotsOf, takesFile } from "./keys.js";
import { linkedTables } from "./linked.js";

/** @import { Session } from "../session.js" */
/** @import { Widget } from "./field.js" */

const MOST_FAULTS = 4;

/**
 * A list of rows: a grid, with the lists of the current row under it. The list may instead
 * refer to a code, or to a file, and then shows what was read from that.
 * @param {Slot} slot
 * @param {Session} session
 * @param {boolean} titled whether its name is already above it
 * @returns {Widget}
 */
export function rowList(slot, session, titled) {
  const { node, path } = slot;
  const sheet = new (node.named ? PairSheet : Sheet)(slot, session);
  const grid = new Grid(sheet, () => update(known));
  const adder = h("select", { "aria-label": `${t("grid.add_column")}: ${node.label}` });
  const reference = slotGroup(slotsOf(node.members, path), session, {
    all: !node.members.some(({ common }) => common),
    onShow: () => update(known),
  });
  const linked = linkedTables(slot, session);
  const [faultPlace, detail, help] = [h("div"), h("div"), h("p", { class: "help" })];
  const link = (/** @type {File[]} */ files) => linkFile(slot, session, files);
  const typed = h(
    "div",
    {},
    grid.element,
    h(
      "div",
      { class: "tools" },
      button(t("grid.insert"), () => grid.insertRows()),
      button(t("grid.delete"), () => grid.deleteRows()),
      adder,
      h("span", { class: "spacer" }),
      node.takesCode && button(t("list.by_code"), () => startOver(false)),
      takesFile(node) && button([icon("upload"), t("file.link")], () => chooseFiles(TABLES, link)),
    ),
  );
  const referring = h(
    "div",
    {},
    reference.element,
    h(
      "div",
      { class: "tools" },
      takesFile(node) && button([icon("upload"), t("file.other")], () => chooseFiles(TABLES, link)),
      button(t("file.unlink"), () => startOver(true)),
    ),
  );
  const element = h(
    "div",
    { class: "list", "data-place": placeOf(path) },
    !titled && h("h3", {}, node.label),
    help,
    typed,
    referring,
    faultPlace,
    detail,
    linked.element,
  );
  if (takesFile(node)) {
    onFileDrop(element, link);
  }
  adder.addEventListener("change", () => reveal([...path, -1, ...pathOf(adder.value)]));

  /** What an empty list shows: its grid, or the choice of a code. */
  let byRows = !node.takesCode;
  /** @type {Fault[]} */
  let known = [];
  /** @type {{ row: number, group: ReturnType<typeof slotGroup> } | null} */
  let nested = null;

  /** @param {boolean} typing */
  function startOver(typing) {
    byRows = typing;
    session.set(path, undefined);
    update(known);
  }

  /**
   * @param {Fault[]} faults
   * @returns {Fault[]} those that the row's own lists do not show
   */
  function updateNested(faults) {
    const row = Math.min(grid.row, sheet.rows.length - 1);
    if (row < 0 || sheet.lists.length === 0) {
      nested = null;
      fill(detail);
      return faults;
    }
    if (nested?.row !== row) {
      const slots = sheet.lists.map((list) => ({ ...list, path: [...path, row, ...list.path] }));
      // A list that the row lacks waits, if the row has another or takes this one from around it.
      const has = (/** @type {Slot} */ list) => get(session.inputs, list.path) !== undefined;
      const waits = (/** @type {Slot} */ list) =>
        !has(list) &&
        (slots.some(has) ||
          get(session.inputs, [...path.slice(0, -1), ...list.path.slice(path.length + 1)]) !==
            undefined);
      nested = {
        row,
        group: slotGroup(slots, session, { quiet: waits, onShow: () => update(known) }),
      };
      fill(detail, h("div", { class: "nested" }, h("h3"), nested.group.element));
    }
    const name = get(sheet.rows[row], ["name"]);
    const heading =
      t("row_of", node.label, row + 1) + (typeof name === "string" ? ` · ${name}` : "");
    fill(detail.querySelector("h3") ?? h("h3"), heading);
    return nested.group.update(faults).unclaimed;
  }

  /** @param {Fault[]} faults */
  function update(faults) {
    known = faults;
    const value = get(session.inputs, path);
    const refers =
      node.members.length > 0 &&
      (value === undefined ? !byRows : isEntries(value) || Boolean(shortFor(node.name, value)));
    typed.hidden = refers;
    referring.hidden = !refers;
    help.textContent = refers
      ? ""
      : sheet.describesLogs
        ? t("grid.describes_file")
        : node.help || t("grid.about");
    sheet.update(faults);
    grid.draw();
    const others = sheet.all.filter((column) => !sheet.columns.includes(column));
    const options = (/** @type {boolean} */ used) =>
      others
        .filter((column) => isUsed(column.node, session) === used)
        .map((column) => h("option", { value: placeOf(column.path) }, column.node.label));
    adder.hidden = others.length === 0;
    redraw(
      adder,
      others.map((column) => [column.path, isUsed(column.node, session)]),
      () => [
        h("option", { value: "" }, t("grid.add_column")),
        ...options(true),
        options(false).length > 0 && h("optgroup", { label: t("grid.unused") }, options(false)),
      ],
    );
    const left = gathered(updateNested(refers ? reference.update(faults).unclaimed : faults)).map(
      (fault) => {
        const where = sheet.nameOf(pathOf(fault.place ?? ""));
        return where ? { ...fault, message: `${where}: ${fault.message}` } : fault;
      },
    );
    redraw(faultPlace, left, () => [
      faultList(left.slice(0, MOST_FAULTS)),
      left.length > MOST_FAULTS &&
        h("p", { class: "help" }, t("faults.more", left.length - MOST_FAULTS)),
    ]);
    linked.update((refers && takesFile(node)) || sheet.readsFile);
  }

  /** @param {Path} place */
  function reveal(place) {
    const [row, ...within] = place.slice(path.length);
    if (typeof row === "string" || typed.hidden) {
      reference.reveal(typeof row === "string" ? place : [...path, ...within]);
      return;
    }
    const column = sheet.add(within);
    update(known);
    grid.select(row !== undefined && row >= 0 ? row : sheet.firstBlank(column), column);
    if (nested && sheet.lists.some((list) => isWithin(within, list.path))) {
      nested.group.reveal([...path, nested.row, ...within]);
    }
  }

  return { element, update, reveal };
}
