import { button, h } from "../dom.js";
import { t } from "../server.js";
import { get, isSpelledOut, isWithin, pathOf } from "../values.js";
import { field } from "./field.js";
import { holderOf } from "./keys.js";
import { rowList } from "./list.js";

/** @import { Session } from "../session.js" */
/** @import { Widget } from "./field.js" */

/**
 * Whether this kind of design has any use for a key. Footings have their own loads, and no studies.
 * @param {KeyNode} node
 * @param {Session} session
 */
export const isUsed = (node, session) =>
  session.used.has(node.path) &&
  !(session.inputs.footings && /^(loads|load_cases|alternatives|sensitivity)$/.test(node.path));

/**
 * Fields and lists in a fixed order. What is given, wrong or common shows; what else the design
 * uses shows on request; the rest only when it is searched for.
 * @param {Slot[]} slots
 * @param {Session} session
 * @param {object} options
 * @param {() => void} options.onShow called when more is to be shown
 * @param {KeyNode} [options.titled] the key whose name is already above the group
 * @param {boolean} [options.all] whether nothing waits to be asked for
 * @param {(slot: Slot) => boolean} [options.quiet] what waits even though it is given or common
 */
export function slotGroup(slots, session, { onShow, titled, all = false, quiet }) {
  const [fields, lists] = [h("div", { class: "fields" }), h("div", { class: "lists" })];
  const entries = slots.map((slot) => ({
    ...slot,
    /** Made when it is first shown, since most keys never are. @type {Widget | null} */
    widget: null,
    /** Holds its place in the order. */
    holder: (slot.rows || slot.node.named ? lists : fields).appendChild(
      h("div", { class: "slot", hidden: true }),
    ),
    asked: false,
  }));
  const toggle = button("", showMore, "link more");
  let more = false;

  function showMore() {
    more = !more;
    entries.forEach((entry) => (entry.asked = false));
    onShow();
  }

  /** @param {Slot} slot */
  function isGiven({ node, path, rows }) {
    const value = get(session.inputs, path);
    const spelledOut = isSpelledOut(node, value);
    return value !== undefined && (rows ? spelledOut || node.kind === "rows" : !spelledOut);
  }

  return {
    element: h("div", {}, fields, lists, toggle),

    /** @param {Fault[]} faults */
    update(faults) {
      const holders = faults.map((fault) => holderOf(entries, pathOf(fault.place ?? "")));
      const anyCommon = entries.some(({ node }) => node.common);
      let [shown, further] = [0, 0];
      for (const entry of entries) {
        const { node, holder } = entry;
        const own = faults.filter((_, index) => holders[index] === entry);
        const used = isUsed(node, session) || isGiven(entry);
        const usual = all || (used && (node === titled || node.common || !anyCommon));
        const due = own.length > 0 || ((usual || isGiven(entry)) && !quiet?.(entry));
        // A field must not vanish from under the hand that has just cleared or mended it.
        entry.asked ||= !due && !more && holder.contains(document.activeElement);
        const first = due || entry.asked;
        shown += Number(first);
        further += Number(used && !first);
        holder.hidden = !first && !(more && used);
        if (!holder.hidden) {
          entry.widget ??=
            entry.rows || node.named
              ? rowList(entry, session, node === titled)
              : field(entry, session);
          if (!holder.firstChild) {
            holder.append(entry.widget.element);
          }
          entry.widget.update(own);
        }
      }
      toggle.hidden = further === 0;
      toggle.textContent = more ? t("less") : t("more", further);
      toggle.setAttribute("aria-expanded", String(more));
      return { count: shown + further, unclaimed: faults.filter((_, index) => !holders[index]) };
    },

    /**
     * Shows the field of a place, or the fields of a mapping, and returns the first.
     * @param {Path} path
     */
    reveal(path) {
      const holder = holderOf(entries, path);
      const inner = entries.filter((entry) => isWithin(entry.path, path));
      const used = inner.filter(({ node }) => isUsed(node, session));
      const common = inner.filter(
        ({ node }) => node.common && (path.length === 1 || used.length === 0),
      );
      const usedCommon = common.filter((entry) => used.includes(entry));
      const wanted = holder
        ? [holder]
        : ([usedCommon, common, used].find((own) => own.length > 0) ?? inner);
      wanted.forEach((entry) => (entry.asked = true));
      onShow();
      wanted[0]?.widget?.reveal(path);
      return wanted[0]?.widget?.element;
    },
  };
}
