import { button, fill, h, newId } from "./dom.js";
import { Refusal, t } from "./server.js";

/** @import { Child } from "./dom.js" */

/**
 * Shows a dialog until it is closed, and says whether it was accepted. If `accept` fails, the
 * dialog stays open and says why.
 * @param {string} title
 * @param {Child[]} content
 * @param {{ ok?: string, cancel?: string, wide?: boolean, accept?: () => unknown }} options
 * @returns {Promise<boolean>}
 */
export function dialog(title, content, { ok, cancel, wide, accept } = {}) {
  const id = newId();
  const trouble = h("div", { role: "alert" });
  const submit = h("button", { class: "primary" }, ok);
  const form = h(
    "form",
    {},
    h("h2", { id }, title),
    h("div", { class: "dialog-body" }, content),
    trouble,
    h(
      "div",
      { class: "dialog-buttons" },
      button(cancel ?? t(ok ? "cancel" : "close"), () => box.close()),
      ok ? submit : null,
    ),
  );
  /** @type {HTMLDialogElement} */
  const box = h("dialog", { "aria-labelledby": id, class: wide && "wide" }, form);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    submit.disabled = true;
    try {
      await accept?.();
      box.close("ok");
    } catch (failure) {
      fill(trouble, faultList(faultsOf(failure)));
    }
    submit.disabled = false;
  });
  document.body.classList.remove("busy");
  document.body.append(box);
  box.showModal();
  return new Promise((resolve) =>
    box.addEventListener("close", () => {
      box.remove();
      resolve(box.returnValue === "ok");
    }),
  );
}

/**
 * @param {unknown} failure
 * @returns {Fault[]}
 */
export const faultsOf = (failure) =>
  failure instanceof Refusal
    ? failure.faults
    : [{ message: failure instanceof Error ? failure.message : String(failure) }];

/**
 * @param {Fault} fault
 * @returns {Child[]}
 */
export const faultText = ({ message, hint, file, line }) => [
  h("span", { class: "fault-message" }, file ? `${t("at_line", file, line ?? 1)}: ` : "", message),
  hint && h("span", { class: "fault-hint" }, hint),
];

/**
 * @param {Fault[]} faults
 * @param {string} [style]
 */
export const faultList = (faults, style = "faults") =>
  faults.length > 0 &&
  h(
    "ul",
    { class: style },
    faults.map((f) => h("li", {}, faultText(f))),
  );

/**
 * One fault for each field or column, since every borehole and layer may repeat it.
 * @param {Fault[]} faults
 * @returns {Fault[]}
 */
export function gathered(faults) {
  const kindOf = (/** @type {Fault} */ { place, key, file, line }) =>
    `${place} ${key?.replace(/\d/g, "")} ${file} ${line}`;
  return faults.flatMap((fault) => {
    const alike = faults.filter((other) => kindOf(other) === kindOf(fault));
    const message =
      alike.length > 1 ? t("faults.alike", fault.message, alike.length - 1) : fault.message;
    return alike[0] === fault ? [{ ...fault, message }] : [];
  });
}

/**
 * Does something that the engineer asked for, and shows why if it fails.
 * @param {string} title
 * @param {() => Promise<unknown>} work
 */
export async function attempt(title, work) {
  document.body.classList.add("busy");
  const failure = await work().then(
    () => null,
    (thrown) => faultsOf(thrown),
  );
  document.body.classList.remove("busy");
  if (failure) {
    await dialog(title, [faultList(failure)]);
  }
}

let toastTimer = 0;

/** @param {string} message */
export function toast(message) {
  const place = document.getElementById("toast");
  if (place) {
    fill(place, h("p", {}, message));
    clearTimeout(toastTimer);
    toastTimer = setTimeout(() => fill(place), 7000);
  }
}

/**
 * A labelled control.
 * @param {string} label
 * @param {HTMLElement} control
 */
export const labelled = (label, control) =>
  h("label", { class: "labelled" }, h("span", {}, label), control);
