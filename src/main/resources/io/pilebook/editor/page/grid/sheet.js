import { entered, shown, unitFor } from "../form/entry.js";
import { holderOf, slotsOf } from "../form/keys.js";
import { t } from "../server.js";
import {
  asWritten,
  get,
  isEmpty,
  isEntries,
  isSpelledOut,
  isWithin,
  pathOf,
  put,
  rowsById,
} from "../values.js";

/** @import { Session } from "../session.js" */

/** @typedef {{ row: number, column: Slot, text: string, unit?: string }} Entry */

const FEW_COLUMNS = 7;

/** A list of rows as cells: which columns it shows, and what each cell reads and writes. */
export class Sheet {
  /** @type {Slot[]} */
  columns = [];
  /** Those that it could show. @type {Slot[]} */
  all = [];
  #declared;
  /** @type {Map<string, Slot>} */
  #named = new Map();
  /** @type {Map<Slot, string>} */
  #units = new Map();
  /** A column stays once it has been needed, so that cells do not shift. @type {Set<Slot>} */
  #kept = new Set();
  /** Those that the engineer asked for. @type {Set<Slot>} */
  #added = new Set();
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
    this.#declared = slots.filter((own) => !own.rows);
    this.lists = slots.filter((own) => own.rows);
  }

  get rows() {
    const value = get(this.session.inputs, this.slot.path);
    if (isEntries(value) && this.slot.node.columns.some((column) => column.name === "id")) {
      return rowsById(value);
    }
    return Array.isArray(value) ? value : [];
  }

  /** Whether these are layers that only add properties to those of a survey's file or of logs. */
  get describesLogs() {
    const ground = get(this.session.inputs, this.slot.path.slice(0, -1));
    const holes = [ground, get(ground, ["boreholes"])].flat();
    return (
      this.slot.node.name === "layers" &&
      (this.readsFile || holes.some((hole) => get(hole, ["log"])))
    );
  }

  /** Whether the mapping around these layers names a survey's file. */
  get readsFile() {
    const file = get(this.session.inputs, [...this.slot.path.slice(0, -1), "file"]);
    return (
      this.slot.node.name === "layers" && file !== undefined && !/\.ya?ml$/i.test(String(file))
    );
  }

  /** @param {Fault[]} faults */
  update(faults) {
    this.all = this.#declared.flatMap((column) => this.#spread(column));
    const { rows, all, describesLogs } = this;
    this.#faults = faults.map(({ place = "", key = "", message }) => {
      const [row, ...within] = this.#inList(pathOf(place));
      // An error of the whole list may still name the column that has a blank in it.
      const named =
        row === undefined && key.includes("]") ? pathOf(key.replace(/.*\]/, "")) : within;
      // Beside logs, a blow count would replace the readings of every borehole.
      const untested = describesLogs && named[0] === "n" && !get(rows, [Number(row), "n"]);
      return { row, column: holderOf(all, untested ? ["untested_n"] : named), message };
    });
    const common = all.filter(({ node }) => node.common);
    const usual = common.length > 0 ? common : all.slice(0, FEW_COLUMNS);
    const inSomeRow = (/** @type {string} */ name) => rows.some((row) => get(row, [name]));
    const pointless = [
      (describesLogs || inSomeRow("bottom")) && "thickness",
      all.some(({ node }) => node.name === "thickness") && !inSomeRow("bottom") && "bottom",
      describesLogs && "n",
      inSomeRow("hole") && "name",
      (inSomeRow("shear_x") || inSomeRow("shear_y")) && "shear",
    ];
    // A value that is asked for may instead be estimated, by the key beside it.
    const wrong = this.#faults.flatMap(({ column }) =>
      column ? [column.node.name, `${column.node.name}_from`] : [],
    );
    this.columns = all.filter((column) => {
      const values = rows.map((row) => this.#valueIn(row, column));
      this.#units.set(column, unitFor(column.node, values.flat(), this.session.state.units));
      const replaced = pointless.includes(column.node.name);
      if (values.some((value) => value !== undefined) || wrong.includes(column.node.name)) {
        this.#kept.add(column);
      } else if (replaced) {
        this.#kept.delete(column);
      }
      return (
        this.#kept.has(column) || this.#added.has(column) || (usual.includes(column) && !replaced)
      );
    });
  }

  /**
   * A combination's factors become a column for each load case.
   * @param {Slot} column
   */
  #spread(column) {
    const { node, path } = column;
    if (!node.namesFrom) {
      return [column];
    }
    const { inputs } = this.session;
    const list =
      get(inputs, [...this.slot.path.slice(0, -1), node.namesFrom]) ??
      get(inputs, [node.namesFrom]);
    const names = new Set([
      ...[list]
        .flat()
        .flatMap((row) => get(row, ["name"]) ?? [])
        .map(String),
      ...this.rows
        .map((row) => get(row, path))
        .filter(isEntries)
        .flatMap(Object.keys),
    ]);
    const spread = [...names].map((name) => {
      const own = {
        node: { ...node, label: name, named: false },
        path: [...path, name],
        rows: false,
      };
      const slot = this.#named.get(name) ?? own;
      this.#named.set(name, slot);
      return slot;
    });
    return spread.length > 0 ? spread : [column];
  }

  /**
   * Shows the columns at or within a place of a row, and returns the index of the first.
   * @param {Path} within
   */
  add(within) {
    const wanted = within.length > 0 ? this.all.filter(({ path }) => isWithin(path, within)) : [];
    wanted.forEach((column) => this.#added.add(column));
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
    const name = (/** @type {Value | undefined} */ own) =>
      String(get(own, ["name"])).replace(/…$/, "");
    /** One of the whole list belongs to the blank cells of the rows that it names, or of all. */
    const concerns = (/** @type {string} */ message) =>
      message.includes(name(this.rows[row])) ||
      !this.rows.some((own) => message.includes(name(own)));
    return this.#faults.find((fault) =>
      fault.column === column && fault.row === undefined
        ? column && row < this.rows.length && !this.text(row, column) && concerns(fault.message)
        : fault.column === column && fault.row === row,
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
    this.store(rows);
  }

  /**
   * @param {number} index
   * @param {number} removed
   * @param {number} added
   */
  splice(index, removed, added) {
    const blanks = Array.from({ length: added }, () => ({}));
    this.store([...this.rows.slice(0, index), ...blanks, ...this.rows.slice(index + removed)]);
  }

  /** @param {Value[]} rows */
  store(rows) {
    if (rows.length + this.rows.length > 0) {
      const written = get(this.session.inputs, this.slot.path);
      this.session.set(this.slot.path, rows.length > 0 ? asWritten(rows, written) : undefined);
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
    return isSpelledOut(column.node, value) ? undefined : value;
  }
}
