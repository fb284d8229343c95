import { h } from "../dom.js";
import { get, isEntries, isWithin, pathOf } from "../values.js";
import { field } from "./field.js";
import { holderOf } from "./keys.js";
import { rowList } from "./list.js";

/** @import { Session } from "../session.js" */
/** @import { Widget } from "./field.js" */

/**
 * Whether this kind of design has any use for a key.
 * @param {KeyNode} node
 * @param {Session} session
 */
export const isUsed = (node, session) => session.state.used.includes(node.path);

/**
 * Fields and lists in a fixed order. What is given, wrong or common shows; what else the design
 * uses shows on request; the rest only when it is searched for.
 * @param {Slot[]} slots
 * @param {Session} session
 * @param {{ titled?: KeyNode, all?: boolean, onShow: () => void }} options `titled` is the key
 *     whose name is already above the group
 */
export function slotGroup(slots, session, { titled, all = false, onShow }) {
  const [fields, lists] = [h("div", { class: "fields" }), h("div", { class: "lists" })];
  const entries = slots.map((slot) => ({
    ...slot,
    /** Made when it is first shown, since most keys never are. @type {Widget | null} */
    widget: null,
    /** Holds its place in the order. */
    holder: (slot.rows ? lists : fields).appendChild(h("div", { class: "slot", hidden: true })),
    asked: false,
  }));
  let more = false;

  /** @param {Slot} slot */
  function isGiven({ node, path, rows }) {
    const value = get(session.inputs, path);
    const spelledOut =
      (isEntries(value) && node.members.length > 0) ||
      (Array.isArray(value) && node.columns.length > 0);
    return value !== undefined && (rows ? spelledOut || node.kind === "rows" : !spelledOut);
  }

  return {
    element: h("div", {}, fields, lists),
    showsMore: () => more,
    showMore() {
      more = !more;
      entries.forEach((entry) => (entry.asked = false));
      onShow();
    },

    /** @param {Fault[]} faults */
    update(faults) {
      const holders = faults.map((fault) => holderOf(entries, pathOf(fault.place ?? "")));
      const anyCommon = entries.some(({ node }) => node.common);
      let [shown, further] = [0, 0];
      for (const entry of entries) {
        const { node, holder } = entry;
        const own = faults.filter((_, index) => holders[index] === entry);
        const used = isUsed(node, session);
        const usual = all || node === titled || (used && (node.common || !anyCommon));
        // A field must not vanish from under the hand that has just cleared or mended it.
        entry.asked ||= holder.contains(document.activeElement) && !more && !usual;
        const first = usual || entry.asked || own.length > 0 || isGiven(entry);
        shown += Number(first);
        further += Number(used && !first);
        holder.hidden = !first && !(more && used);
        if (!holder.hidden) {
          entry.widget ??= entry.rows
            ? rowList(entry, session, node === titled)
            : field(entry, session);
          if (!holder.firstChild) {
            holder.append(entry.widget.element);
          }
          entry.widget.update(own);
        }
      }
      return { shown, further, unclaimed: faults.filter((_, index) => !holders[index]) };
    },

    /**
     * Shows the field of a place, or the fields of a mapping, and returns the first.
     * @param {Path} path
     */
    reveal(path) {
      const holder = holderOf(entries, path);
      const inner = entries.filter((entry) => isWithin(entry.path, path));
      const used = inner.filter(
        ({ node }) => isUsed(node, session) && (node.common || path.length > 1),
      );
      const wanted = holder ? [holder] : used.length > 0 ? used : inner;
      wanted.forEach((entry) => (entry.asked = true));
      onShow();
      wanted[0]?.widget?.reveal(path);
      return wanted[0]?.widget?.element;
    },
  };
}
