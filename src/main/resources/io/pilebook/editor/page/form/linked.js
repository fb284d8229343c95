import { h, redraw, scroller, table } from "../dom.js";
import { t } from "../server.js";
import { placeOf } from "../values.js";
import { slotsOf } from "./keys.js";

/** @import { Session } from "../session.js" */

/**
 * The rows that a list gets from its file, as the calculation sees them.
 * @param {Slot} slot
 * @param {Session} session
 */
export function linkedTables({ node, path }, session) {
  const content = h("div", { class: "linked-tables" });
  const element = h(
    "details",
    { class: "linked", open: true },
    h("summary", {}, t("file.read", node.label)),
    content,
  );
  const columns = slotsOf(node.columns, [])
    .filter((column) => column.node.name !== "file")
    .sort((a, b) => Number(a.rows) - Number(b.rows));
  /** @type {DesignState | null} */
  let asked = null;

  /** @param {LinkedTable} read */
  function draw({ caption, count, rows }) {
    const given = columns.filter((column) => rows.some((row) => row[placeOf(column.path)]));
    return h(
      "div",
      {},
      h(
        "p",
        { class: "caption" },
        caption && h("b", {}, `${caption} `),
        t(count > rows.length ? "rows.first" : "rows", count, rows.length),
      ),
      scroller(
        `${caption} ${node.label}`,
        table(
          given.map((column) => column.node.label),
          rows.map((row) => given.map((column) => row[placeOf(column.path)])),
        ),
      ),
    );
  }

  async function load() {
    const state = (asked = session.state);
    const lists = await session.ask("linked").catch(() => null);
    const tables = lists?.[placeOf(path)] ?? [];
    if (state === asked) {
      redraw(content, tables, () =>
        tables.length > 0 ? tables.map(draw) : h("p", { class: "help" }, t("file.nothing")),
      );
    }
  }

  return {
    element,
    /** @param {boolean} linked */
    update(linked) {
      element.hidden = !linked || path.some((step) => typeof step === "number");
      if (!element.hidden && session.isSaved && asked !== session.state) {
        void load();
      }
    },
  };
}
