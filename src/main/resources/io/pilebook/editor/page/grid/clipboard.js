// Cells as spreadsheets put them on the clipboard: parted by tabs, and quoted if they must be.

const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/g;

/**
 * @param {string} text
 * @returns {string[][]}
 */
export function parseTable(text) {
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, bare = "", end] of text.replace(/\r\n?/g, "\n").matchAll(CELL)) {
    rows.at(-1)?.push((quoted?.replaceAll('""', '"') ?? bare).replace(/\s+/g, " ").trim());
    if (end === "\n") {
      rows.push([]);
    } else if (!end) {
      break;
    }
  }
  while (rows.at(-1)?.every((cell) => cell === "")) {
    rows.pop();
  }
  return rows;
}

/** @param {string[][]} rows */
export const printTable = (rows) =>
  rows
    .map((row) =>
      row
        .map((cell) => (/^"|[\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
        .join("\t"),
    )
    .join("\r\n");
