import { dialog, faultText, gathered } from "../dialogs.js";
import { button, h, icon, redraw } from "../dom.js";
import { t } from "../server.js";
import { asWritten, get, isEntries, pathOf, rowsById } from "../values.js";
import { saveTable } from "./downloads.js";

/** @import { Child } from "../dom.js" */
/** @import { Keys } from "../form/keys.js" */
/** @import { Session } from "../session.js" */

/**
 * The verdict, the figures and the ratios of what is saved, and what stands in their way.
 * @param {Session} session
 * @param {Keys} keys
 * @param {(fault: Fault) => unknown} reveal
 */
export function resultsPanel(session, keys, reveal) {
  const verdict = h("div", { role: "status" });
  const [faults, figures, lists] = [h("div"), h("div", { class: "figures" }), h("div")];
  const element = h(
    "aside",
    { class: "results", "aria-label": t("results") },
    verdict,
    h(
      "div",
      { class: "results-body", tabindex: 0, role: "group", "aria-label": t("results.detail") },
      faults,
      figures,
      lists,
    ),
  );
  let shownFigure = 0;
  let borehole = "";
  /** The figures stay, dimmed, while an entry is half made. @type {Figure[]} */
  let lastFigures = [];

  /** @param {Fault} fault */
  function faultLink(fault) {
    const label = keys.labelOf(pathOf(fault.place ?? ""));
    if (fault.file && !label) {
      return h("li", { class: "unlinked" }, faultText(fault));
    }
    const where =
      label ??
      (fault.bodyLine ? t("at_line", t("tab.text"), fault.bodyLine) : t("line", fault.line ?? 1));
    const content = [where && h("b", {}, where), faultText({ ...fault, hint: "" })[0]];
    return h(
      "li",
      {},
      button(content, () => reveal(fault)),
    );
  }

  /** @param {Results["notChecked"][number]} item */
  const unchecked = (item) =>
    h(
      "li",
      { "data-id": item.id },
      item.text,
      h(
        "div",
        { class: "chips" },
        item.keys.map((place) =>
          button(
            keys.labelOf(pathOf(place)) ?? place,
            () => reveal({ message: "", place }),
            "chip",
          ),
        ),
        button(t("declare"), () => declare(item.id), "chip"),
      ),
    );

  /** @param {Results["downloads"][number]} table */
  const download = ({ name, caption }) =>
    h(
      "li",
      {},
      button([icon("download"), caption], () => saveTable(session, name), "chip"),
    );

  /** @param {string} id of an unchecked item, which gets a row that awaits the statement */
  function declare(id) {
    const given = get(session.inputs, ["declarations"]);
    const rows = isEntries(given) ? rowsById(given) : Array.isArray(given) ? given : [];
    session.set(["declarations"], asWritten([...rows, { id }], given));
    reveal({ message: "", place: `declarations[${rows.length}].elsewhere` });
  }

  function update() {
    const { results, notices } = session.state;
    const errors = gathered(session.state.errors);
    const stale = session.failure !== null;
    const { governing, notChecked, warnings, checks, tables, downloads, fileNotes } = results;
    element.classList.toggle("stale", stale);
    redraw(verdict, [results.verdict, governing, notChecked.length, errors.length, stale], () =>
      verdictBanner(results, errors.length, stale),
    );
    redraw(faults, [errors, notices], () => [
      part(t("errors", errors.length), "links faults", errors.map(faultLink)),
      part(t("notices"), "links cautions", notices.map(faultLink)),
    ]);
    if (errors.length === 0) {
      ({ figures: lastFigures, borehole } = results);
    }
    figures.classList.toggle("stale", errors.length > 0);
    drawFigures();
    redraw(lists, [checks, tables, downloads, warnings, notChecked, fileNotes], () => [
      part(t("table.list"), "downloads chips", downloads.map(download)),
      part(
        t("warnings"),
        "cautions",
        warnings.map((warning) => h("li", {}, warning)),
      ),
      ...tables.map((table) => part(table.caption, "checks", table.rows.map(checkRow))),
      part(t("checks"), "checks", checks.map(checkRow)),
      part(t("not_checked", notChecked.length), "unchecked", notChecked.map(unchecked)),
      part(
        t("ground.notes"),
        "notes",
        fileNotes.map((note) => h("li", {}, faultText(note))),
      ),
    ]);
  }

  function drawFigures() {
    const figure = lastFigures[shownFigure] ?? lastFigures[0];
    redraw(figures, [lastFigures.length, figure, borehole], () => {
      if (!figure) {
        return null;
      }
      const switches = lastFigures.map((other, index) => {
        const onclick = () => {
          shownFigure = index;
          drawFigures();
          figures.querySelectorAll("button")[index]?.focus();
        };
        const pressed = String(other === figure);
        return h(
          "button",
          { type: "button", class: "chip", "aria-pressed": pressed, onclick },
          t(`figure.${other.kind}`, borehole),
        );
      });
      const enlarge = () => dialog(figure.caption, [drawing(figure)], { wide: true });
      return [
        h(
          "div",
          { class: "chips" },
          switches,
          h("span", { class: "spacer" }),
          button(t("figure.enlarge"), enlarge, "link"),
        ),
        h("p", { class: "help outdated" }, t("figure.outdated")),
        drawing(figure),
      ];
    });
  }

  return { element, update };
}

/**
 * @param {Results} results
 * @param {number} errors
 * @param {boolean} stale whether the page holds entries that could not be saved
 */
function verdictBanner({ verdict, governing, notChecked, plainPage }, errors, stale) {
  if (stale) {
    return h(
      "div",
      { class: "verdict NONE" },
      h("strong", {}, "–"),
      h("span", {}, t("verdict.unsaved")),
    );
  }
  const reason = {
    ERROR: t("verdict.ERROR.about", errors),
    NONE: t(plainPage ? "verdict.page" : "verdict.NONE.about"),
    OK: governing?.title,
    NG: governing?.title,
  }[verdict];
  return h(
    "div",
    { class: `verdict ${verdict}` },
    h("strong", {}, t(`verdict.${verdict}`)),
    h(
      "span",
      {},
      reason,
      notChecked.length > 0 &&
        button(t("verdict.except", notChecked.length), showUnchecked, "link"),
    ),
    governing?.ratio &&
      h("span", { class: "ratio" }, h("small", {}, t("column.ratio")), governing.ratio),
  );
}

const showUnchecked = () =>
  document.querySelector("section:has(> .unchecked)")?.scrollIntoView({ behavior: "smooth" });

/**
 * @param {string} heading
 * @param {string} style
 * @param {Child[]} items
 */
const part = (heading, style, items) =>
  items.length > 0 && h("section", {}, h("h2", {}, heading), h("ul", { class: style }, items));

/** @param {Check} check */
export function checkRow({ name, title, passes, ratio, demand, capacity }) {
  const bar = h("i");
  bar.style.width = `${100 * Math.max(0, Math.min(1, passes ? Number(ratio) : 1))}%`;
  return h(
    "li",
    { class: passes ? "OK" : "NG" },
    h("span", { class: "check-title" }, name && h("b", {}, `${name} `), title),
    h("b", { class: "check-ratio" }, `${ratio ?? ""} ${t(passes ? "verdict.OK" : "verdict.NG")}`),
    h("span", { class: "meter" }, bar),
    h("span", { class: "check-values" }, `${demand} / ${capacity}`),
  );
}

/**
 * The program's own drawing, in which every name is escaped.
 * @param {Figure} figure
 */
function drawing({ svg }) {
  const spaced = svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
  return new DOMParser().parseFromString(spaced, "image/svg+xml").documentElement;
}
