import { attempt, faultList, gathered } from "../dialogs.js";
import { button, fill, h, isComposing, newId, redraw } from "../dom.js";
import { keyLink } from "../manual.js";
import { t } from "../server.js";
import { get, isSpelledOut, placeOf } from "../values.js";
import { choiceOf, entered, shown, unitFor } from "./entry.js";
import { chooseFiles, store } from "./files.js";

/** @import { Session } from "../session.js" */

/**
 * What the form shows for one slot.
 * @typedef {object} Widget
 * @property {HTMLElement} element
 * @property {(faults: Fault[]) => void} update
 * @property {(path: Path) => void} reveal
 */

/**
 * @typedef {object} Control
 * @property {HTMLElement} element
 * @property {HTMLElement} input
 * @property {(value: Value | undefined, fallback: string) => void} show
 */

/**
 * One value with its label, unit, default, help and error.
 * @param {Slot} slot
 * @param {Session} session
 * @returns {Widget}
 */
export function field({ node, path }, session) {
  /** @param {Value | undefined} value */
  const set = (value) => session.set(path, value);
  const control = (node.kind !== "choice" ? textControl : node.many ? checkboxes : dropDown)(
    node,
    set,
    session,
  );
  const id = (control.input.id = newId());
  const notes = h("div", { id: `${id}-notes` });
  const label = h(
    "label",
    { for: node.kind === "choice" && node.many ? undefined : id, id: `${id}-label` },
    node.label,
  );
  control.input.setAttribute("aria-labelledby", label.id);
  control.input.setAttribute("aria-describedby", notes.id);
  const wide = node.path === "title" || (node.many && node.kind === "choice");
  const element = h(
    "div",
    { class: wide ? "field wide" : "field", "data-place": placeOf(path) },
    h("div", { class: "name" }, label, keyLink(node)),
    control.element,
    notes,
  );
  const help = node.help || (node.kind === "number" || node.kind === "date" ? node.expected : "");
  return {
    element,
    update(faults) {
      const fallback = session.state.defaults[placeOf(path)] ?? node.fallback ?? "";
      control.show(get(session.inputs, path), fallback);
      element.classList.toggle("invalid", faults.length > 0);
      control.input.setAttribute("aria-invalid", String(faults.length > 0));
      const cautions = session.state.notices.filter(({ place }) => place === placeOf(path));
      redraw(
        notes,
        [faults, cautions],
        () =>
          faultList(gathered(faults)) ||
          faultList(gathered(cautions), "cautions") ||
          h("p", { class: "help" }, help),
      );
    },
    reveal: () => (control.input.querySelector("input") ?? control.input).focus(),
  };
}

/**
 * @param {KeyNode} node
 * @param {(value: Value | undefined) => void} set
 * @param {Session} session
 * @returns {Control}
 */
function textControl(node, set, session) {
  const lines = node.many && node.kind === "text";
  const input = lines
    ? h("textarea", { rows: 1 })
    : h("input", { class: node.kind, autocomplete: "off", spellcheck: "false" });
  const suffix = h("span", { class: "unit" });
  const element = h("div", { class: "control" }, input, suffix);
  let unit = "";
  let saved = "";

  function commit() {
    const changed = input.hasAttribute("data-dirty") && input.value !== saved;
    input.removeAttribute("data-dirty");
    if (changed) {
      set(entered(node, lines ? `${input.value}\n` : input.value, unit));
    }
  }
  input.addEventListener("input", () => input.setAttribute("data-dirty", ""));
  input.addEventListener("change", commit);
  input.addEventListener("blur", commit);
  element.addEventListener("keydown", (event) => {
    if (event.target !== input || isComposing(event)) {
      return;
    } else if (event.key === "Escape") {
      input.value = saved;
      commit();
    } else if (event.key === "Enter" && !lines) {
      commit();
      focusNext(input, event.shiftKey ? -1 : 1);
    }
  });
  if (node.choices) {
    const list = h(
      "datalist",
      { id: newId() },
      node.choices.map(({ label }) => h("option", { value: label })),
    );
    input.setAttribute("list", list.id);
    element.append(list);
  }
  if (node.name === "logo") {
    const upload = (/** @type {File[]} */ files) =>
      attempt(t("file.failed"), async () => set((await store(session, files))[0]));
    element.append(
      button(t("file.choose"), () => chooseFiles(".png,.jpg,.jpeg,.svg", upload), "link"),
    );
  }
  return {
    element,
    input,
    show(value, fallback) {
      if (input.hasAttribute("data-dirty")) {
        return;
      }
      const own = isSpelledOut(node, value) ? undefined : value;
      unit = unitFor(node, [own].flat(), session.state.units);
      saved = lines && Array.isArray(own) ? own.join("\n") : shown(node, own, unit);
      if (input.value !== saved) {
        input.value = saved;
      }
      suffix.textContent = unit;
      input.placeholder = fallback
        ? t("default", shown(node, fallback, unit))
        : lines
          ? t("one_a_line")
          : "";
    },
  };
}

/**
 * @param {KeyNode} node
 * @param {(value: Value | undefined) => void} set
 * @returns {Control}
 */
function dropDown(node, set) {
  const input = h("select");
  input.addEventListener("change", () => set(input.value || undefined));
  return {
    element: h("div", { class: "control" }, input),
    input,
    show(value, fallback) {
      const text = typeof value === "string" ? value : "";
      const chosen = choiceOf(node, text)?.word ?? text;
      const stray = choiceOf(node, text) ? "" : text;
      redraw(input, [fallback, stray], () => [
        h(
          "option",
          { value: "" },
          fallback ? t("default", shown(node, fallback, "")) : t("not_chosen"),
        ),
        ...(node.choices ?? []).map(({ word, label }) => h("option", { value: word }, label)),
        stray && h("option", { value: stray }, stray),
      ]);
      input.value = chosen;
      input.classList.toggle("unset", !chosen);
    },
  };
}

/**
 * @param {KeyNode} node
 * @param {(value: Value | undefined) => void} set
 * @returns {Control}
 */
function checkboxes(node, set) {
  const element = h("div", { class: "checkboxes", role: "group" });
  const boxes = (node.choices ?? []).map(({ word, label }) => {
    const box = h("input", { type: "checkbox", value: word });
    return { box, label: h("label", {}, box, label) };
  });
  element.addEventListener("change", () => {
    const words = boxes.filter(({ box }) => box.checked).map(({ box }) => box.value);
    set(words.length > 0 ? words : undefined);
  });
  return {
    element: fill(
      element,
      boxes.map(({ label }) => label),
    ),
    input: element,
    show(value) {
      const words = [value ?? []].flat().map((word) => choiceOf(node, String(word))?.word);
      boxes.forEach(({ box }) => (box.checked = words.includes(box.value)));
    },
  };
}

/**
 * Enter moves on, as it does in a spreadsheet.
 * @param {HTMLElement} from
 * @param {number} step
 */
function focusNext(from, step) {
  const all = [...document.querySelectorAll(".field :is(input, select, textarea)")].filter(
    (control) => !control.closest("[hidden]"),
  );
  const next = all[all.indexOf(from) + step];
  if (next instanceof HTMLElement) {
    next.focus();
  }
  if (next instanceof HTMLInputElement) {
    next.select();
  }
}
