import { t } from "../server.js";
import { get, isEntries, isWithin, pathOf } from "../values.js";
import { Sheet } from "./sheet.js";

/** @import { Session } from "../session.js" */

/** A mapping from names to values, as rows of a name and its value. */
export class PairSheet extends Sheet {
  /**
   * @param {Slot} slot
   * @param {Session} session
   */
  constructor({ node, path }, session) {
    const value = {
      ...node,
      name: "value",
      label: t("grid.value"),
      named: false,
      namesFrom: "",
      common: true,
    };
    /** @type {KeyNode} */
    const name = {
      ...value,
      name: "name",
      label: t("grid.name"),
      kind: "text",
      choices: null,
      units: undefined,
    };
    super({ node: { ...node, columns: [name, value] }, path, rows: true }, session);
  }

  /** Until it has any, the names that its file offers. */
  get rows() {
    const value = get(this.session.inputs, this.slot.path);
    const around = this.slot.path.slice(0, -1);
    const offer = this.session.state.errors.find(
      ({ names, place = "" }) => names && isWithin(pathOf(place), around),
    );
    return isEntries(value)
      ? Object.entries(value).map(([name, own]) => ({ name, value: own }))
      : (offer?.names ?? []).map((name) => ({ name, value: "" }));
  }

  /**
   * @param {number} row
   * @param {Slot} [column]
   */
  fault(row, column) {
    const blank = column && row < this.rows.length && !this.text(row, column);
    return blank ? column.node.expected : undefined;
  }

  /** @param {Value[]} rows */
  store(rows) {
    const pairs = rows.map((row) => [get(row, ["name"]) ?? "", get(row, ["value"]) ?? ""]);
    this.session.set(this.slot.path, pairs.length > 0 ? Object.fromEntries(pairs) : undefined);
  }
}
