// A block of cells from a spreadsheet. No column of it is ever dropped unasked.
import { dialog, toast } from "../dialogs.js";
import { h, scroller, table } from "../dom.js";
import { isNumber } from "../form/entry.js";
import { linkFile } from "../form/files.js";
import { dropGround } from "../form/ground.js";
import { ask, t } from "../server.js";
import { placeOf } from "../values.js";
import { parseTable } from "./clipboard.js";

/** @import { Sheet } from "./sheet.js" */

const SAMPLE_ROWS = 4;
/** The heading that every analysis program gives a vertical reaction. */
const REACTION = /^F[Z3]\b/i;
const UNIT =
  /^[([]?(?:[kMG]?(?:N|Pa)|[cm]?m|tf?|tonf|kgf|deg|°|도|%|회)(?:[/·*.\- ]?[cm]?m[23²³]?)?[)\]]?$/;

/**
 * With headings, cells go to the columns that those name, and a table pasted on the first row
 * replaces the list. Without, they go where a spreadsheet would put them.
 * @param {Sheet} sheet
 * @param {string} text
 * @param {number} top
 * @param {number} left
 */
export async function paste(sheet, text, top, left) {
  const cells = parseTable(text);
  const file = (/** @type {string} */ name) => [new File([text], `${name}.tsv`)];
  if (
    placeOf(sheet.slot.path) === "footings" &&
    cells
      .slice(0, SAMPLE_ROWS)
      .flat()
      .some((cell) => REACTION.test(cell))
  ) {
    return linkFile(sheet.slot, sheet.session, file(t("paste.reactions")));
  }
  const { headings, rows } = await takeHeadings(sheet, cells);
  if (headings?.some(({ hole }) => hole) && /^ground\.\w+$/.test(placeOf(sheet.slot.path))) {
    return dropGround(sheet.session, file(t("paste.file")));
  }
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  /** @type {(Slot | undefined)[] | null} */
  let columns = Array.from({ length: width }, (_, index) =>
    headings
      ? sheet.all.find(({ path }) => placeOf(path) === headings[index]?.key)
      : sheet.columns[left + index],
  );
  const holdsData = (/** @type {number} */ index) => rows.some((row) => row[index]);
  if (
    columns.some((column, index, all) => (column ? all.indexOf(column) < index : holdsData(index)))
  ) {
    columns = await askColumns(sheet, cells, columns, headings?.map(({ note }) => note) ?? []);
  }
  if (!columns) {
    return;
  }
  const targets = columns;
  const entries = rows.flatMap((row, down) =>
    targets.flatMap((column, index) => {
      const unit = (column?.node.units?.si && headings?.[index]?.note) || undefined;
      return column ? [{ row: top + down, column, text: row[index] ?? "", unit }] : [];
    }),
  );
  const replaces = headings !== null && top === 0;
  sheet.write(entries, replaces ? [] : undefined);
  toast(t(replaces ? "paste.replaced" : "paste.done", rows.length));
}

/**
 * Units may stand in a row of their own under the headings.
 * @param {Sheet} sheet
 * @param {string[][]} cells
 */
async function takeHeadings(sheet, cells) {
  const [first = [], second = []] = cells;
  const unitRow =
    second.some(Boolean) &&
    second.every((cell) => /^-?$/.test(cell) || UNIT.test(cell.normalize("NFKC")));
  const typed = first.map((cell, index) => {
    const unit = unitRow && second[index]?.replace(/^-$|[()[\]]/g, "");
    return unit ? `${cell} (${unit})` : cell;
  });
  const rows = cells.slice(unitRow ? 2 : 1).filter((row) => row.some(Boolean));
  if (rows.length > 0 && !first.some(isNumber)) {
    const headings = await ask("headings", { list: sheet.slot.node.path, headings: typed });
    for (const [index, heading] of headings.entries()) {
      const labelled = sheet.all.find(({ node }) => node.namesFrom && node.label === first[index]);
      heading.key = labelled ? placeOf(labelled.path) : heading.key;
    }
    if (headings.some(({ key, hole }) => key || hole)) {
      return { headings, rows };
    }
  }
  return { headings: null, rows: cells };
}

/**
 * @param {Sheet} sheet
 * @param {string[][]} cells
 * @param {(Slot | undefined)[]} guessed
 * @param {string[]} units those that the headings state
 */
async function askColumns(sheet, cells, guessed, units) {
  const selects = guessed.map((guess, index) =>
    h(
      "select",
      { "aria-label": t("paste.column", index + 1) },
      h("option", {}, t("paste.skip")),
      sheet.all.map((column) => {
        const unit = sheet.unit(column) && (units[index] || sheet.unit(column));
        const selected = column === guess && guessed.indexOf(guess) === index;
        return h("option", { selected }, column.node.label, unit && ` (${unit})`);
      }),
    ),
  );
  const chosen = () => selects.map((select) => sheet.all[select.selectedIndex - 1]);
  const sample = cells.slice(0, SAMPLE_ROWS).map((row) => guessed.map((_, index) => row[index]));
  const accepted = await dialog(
    t("paste.columns"),
    [h("p", {}, t("paste.columns.about")), scroller(t("paste.columns"), table(selects, sample))],
    {
      ok: t("paste"),
      wide: true,
      accept() {
        const used = chosen().filter(Boolean);
        if (new Set(used).size < used.length) {
          throw new Error(t("paste.twice"));
        }
      },
    },
  );
  return accepted ? chosen() : null;
}
