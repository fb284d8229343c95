// Draws a sheet's cells. Of a long list only the rows near the visible ones are in the page.
import { h, redraw } from "../dom.js";
import { shown } from "../form/entry.js";
import { t } from "../server.js";
import { placeOf } from "../values.js";

/** @import { Sheet } from "./sheet.js" */

/** In pixels, as in the style sheet. */
export const ROW_HEIGHT = 30;
const NUMBER_WIDTH = 44;
const WINDOW = 60;

/** @param {Slot} column */
const widthOf = ({ node }) => ({ text: 150, choice: 116 })[String(node.kind)] ?? 92;

/** @param {Slot[]} columns */
const widthOfAll = (columns) => columns.reduce((sum, column) => sum + widthOf(column), 0);

/**
 * @param {HTMLTableElement} table
 * @param {Sheet} sheet
 * @param {number} scrolled
 */
export function drawCells(table, sheet, scrolled) {
  const { columns } = sheet;
  const count = sheet.rows.length + 1;
  const near = (Math.floor(scrolled / ROW_HEIGHT / (WINDOW / 3)) - 1) * (WINDOW / 3);
  const first = Math.max(0, Math.min(near, count - WINDOW));
  const rows = Array.from({ length: Math.min(WINDOW, count) }, (_, index) => ({
    row: first + index,
    fault: sheet.fault(first + index),
    cells: columns.map((column) => ({
      text: sheet.text(first + index, column),
      fault: sheet.fault(first + index, column),
    })),
  }));
  const headings = columns.map((column) => [placeOf(column.path), sheet.unit(column)]);
  redraw(table, [headings, count, rows], () => {
    table.style.minWidth = `${NUMBER_WIDTH + widthOfAll(columns)}px`;
    const body = rows.map(({ row, fault, cells }) =>
      h(
        "tr",
        { "data-row": row },
        h(
          "th",
          { scope: "row", class: fault && "invalid", title: fault },
          row < count - 1 ? String(row + 1) : "+",
        ),
        cells.map((cell, index) => drawCell(sheet, row, index, cell)),
      ),
    );
    return [
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          h("th", { scope: "col", class: "corner" }, t("grid.number")),
          columns.map((column, index) => drawHeading(sheet, column, index)),
        ),
      ),
      h("tbody", {}, gap(first), body, gap(count - first - rows.length)),
    ];
  });
}

/**
 * @param {Sheet} sheet
 * @param {Slot} column
 * @param {number} index
 */
function drawHeading(sheet, column, index) {
  const { label, help, expected, kind } = column.node;
  const unit = sheet.unit(column);
  const title = [help, kind === "number" && expected].filter(Boolean).join("\n") || undefined;
  const heading = h(
    "th",
    { scope: "col", title, "data-column": index, "data-key": placeOf(column.path) },
    label,
    unit && h("small", {}, unit),
  );
  heading.style.width = `${(100 * widthOf(column)) / widthOfAll(sheet.columns)}%`;
  return heading;
}

/**
 * @param {Sheet} sheet
 * @param {number} row
 * @param {number} index
 * @param {{ text: string, fault: string | undefined }} cell
 */
function drawCell(sheet, row, index, { text, fault }) {
  const column = sheet.columns[index];
  const fallback = column && !text && row < sheet.rows.length && column.node.fallback;
  return h(
    "td",
    { "data-column": index, class: `${column?.node.kind}${fault ? " invalid" : ""}`, title: fault },
    fallback
      ? h("span", { class: "fallback" }, shown(column.node, fallback, sheet.unit(column)))
      : text,
  );
}

/** @param {number} rows */
function gap(rows) {
  const row = h("tr", { "aria-hidden": "true" });
  row.style.height = `${rows * ROW_HEIGHT}px`;
  return rows > 0 && row;
}
