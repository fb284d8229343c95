import { entered, shown, unitFor } from "../form/entry.js";
import { holderOf, slotsOf } from "../form/keys.js";
import { t } from "../server.js";
import { get, isEmpty, isEntries, isWithin, pathOf, put, rowsById } from "../values.js";

/** @import { Session } from "../session.js" */

/** @typedef {{ row: number, column: Slot, text: string, unit?: string }} Entry */

const FEW_COLUMNS = 7;

/** A list of rows as cells: which columns it shows, and what each cell reads and writes. */
export class Sheet {
  /** @type {Slot[]} */
  columns = [];
  /** @type {Map<Slot, string>} */
  #units = new Map();
  /** A column stays once it has been needed, so that cells do not shift. @type {Set<Slot>} */
  #kept = new Set();
  /** @type {{ row: Path[number] | undefined, column: Slot | undefined, message: string }[]} */
  #faults = [];

  /**
   * @param {Slot} slot
   * @param {Session} session
   */
  constructor(slot, session) {
    this.slot = slot;
    this.session = session;
    const slots = slotsOf(slot.node.columns, []);
    this.all = slots.filter((own) => !own.rows);
    this.lists = slots.filter((own) => own.rows);
  }

  get rows() {
    const value = get(this.session.inputs, this.slot.path);
    if (isEntries(value) && this.slot.node.columns.some((column) => column.name === "id")) {
      return rowsById(value);
    }
    return Array.isArray(value) ? value : [];
  }

  /** Whether these are layers that only add properties to those of a survey's file. */
  get describesFile() {
    const file = get(this.session.inputs, [...this.slot.path.slice(0, -1), "file"]);
    return (
      this.slot.node.name === "layers" && file !== undefined && !/\.ya?ml$/i.test(String(file))
    );
  }

  /** @param {Fault[]} faults */
  update(faults) {
    this.#faults = faults.map(({ place = "", key = "", message }) => {
      const [row, ...within] = this.#inList(pathOf(place));
      // An error of the whole list may still name the column that has a blank in it.
      const named =
        row === undefined && key.includes("]") ? pathOf(key.replace(/.*\]/, "")) : within;
      return { row, column: holderOf(this.all, named), message };
    });
    const { rows, all } = this;
    const common = all.filter(({ node }) => node.common);
    const usual = common.length > 0 ? common : all.slice(0, FEW_COLUMNS);
    const byDepth = this.describesFile || rows.some((row) => get(row, ["bottom"]));
    this.columns = all.filter((column) => {
      const values = rows.map((row) => this.#valueIn(row, column));
      this.#units.set(column, unitFor(column.node, values.flat(), this.session.state.units));
      const replaced = column.node.name === "thickness" && byDepth;
      if (
        values.some((value) => value !== undefined) ||
        this.#faults.some((fault) => fault.column === column)
      ) {
        this.#kept.add(column);
      } else if (replaced) {
        this.#kept.delete(column);
      }
      return this.#kept.has(column) || (usual.includes(column) && !replaced);
    });
  }

  /**
   * Shows the columns at or within a place of a row, and returns the index of the first.
   * @param {Path} within
   */
  add(within) {
    const wanted = within.length > 0 ? this.all.filter(({ path }) => isWithin(path, within)) : [];
    wanted.forEach((column) => this.#kept.add(column));
    const columns = this.all.filter(
      (column) => this.columns.includes(column) || wanted.includes(column),
    );
    return Math.max(
      0,
      columns.findIndex((column) => column === wanted[0]),
    );
  }

  /** @param {number} index */
  firstBlank(index) {
    const column = this.columns[index];
    const row = this.rows.findIndex((own) => column && this.#valueIn(own, column) === undefined);
    return Math.max(0, row);
  }

  /** @param {Slot} column */
  unit(column) {
    return this.#units.get(column) ?? "";
  }

  /**
   * @param {number} row
   * @param {Slot} column
   */
  text(row, column) {
    return shown(column.node, this.#valueIn(this.rows[row], column), this.unit(column));
  }

  /**
   * @param {number} row
   * @param {Slot} [column] none for the row as a whole
   */
  fault(row, column) {
    return this.#faults.find((fault) =>
      fault.row === undefined
        ? column && fault.column === column && row < this.rows.length && !this.text(row, column)
        : fault.row === row && fault.column === column,
    )?.message;
  }

  /**
   * A cell's name, for a message about it.
   * @param {Path} place
   */
  nameOf(place) {
    const [row, ...within] = this.#inList(place);
    return typeof row === "number"
      ? `${t("row", row + 1)} ${holderOf(this.all, within)?.node.label ?? ""}`.trim()
      : "";
  }

  /**
   * Rows are added as needed, and blank ones at the end are dropped.
   * @param {Entry[]} entries
   * @param {Value[]} onto
   */
  write(entries, onto = this.rows) {
    const rows = [...onto];
    for (const { row, column, text, unit = this.unit(column) } of entries) {
      while (rows.length <= row) {
        rows.push({});
      }
      rows[row] =
        put(rows[row], this.#pathIn(rows[row], column), entered(column.node, text, unit)) ?? {};
    }
    while (rows.length > 0 && isEmpty(rows.at(-1))) {
      rows.pop();
    }
    this.#store(rows);
  }

  /**
   * @param {number} index
   * @param {number} removed
   * @param {number} added
   */
  splice(index, removed, added) {
    const blanks = Array.from({ length: added }, () => ({}));
    this.#store([...this.rows.slice(0, index), ...blanks, ...this.rows.slice(index + removed)]);
  }

  /** @param {Value[]} rows */
  #store(rows) {
    if (rows.length + this.rows.length > 0) {
      this.session.set(this.slot.path, rows.length > 0 ? rows : undefined);
    }
  }

  /** @param {Path} place */
  #inList(place) {
    return place.slice(this.slot.path.length);
  }

  /**
   * A row may be a short list, such as `[1.5 m, 8]`, with its values in the order of the columns.
   * @param {Value | undefined} row
   * @param {Slot} column
   */
  #pathIn(row, column) {
    return Array.isArray(row) ? [this.all.indexOf(column)] : column.path;
  }

  /**
   * @param {Value | undefined} row
   * @param {Slot} column
   */
  #valueIn(row, column) {
    const value = get(row, this.#pathIn(row, column));
    const { members, columns } = column.node;
    const spelledOut =
      (isEntries(value) && members.length > 0) || (Array.isArray(value) && columns.length > 0);
    return spelledOut ? undefined : value;
  }
}
