import { h, newId } from "./dom.js";

/** @typedef {{ label: string, note?: string, pick: () => void }} Item */

/** A list that drops down from an input, which keeps the focus. */
export class Menu {
  /** @type {HTMLElement | null} */
  #list = null;
  /** @type {Item[]} */
  #items = [];
  #index = 0;
  #input;

  /** @param {HTMLInputElement} input */
  constructor(input) {
    this.#input = input;
    input.setAttribute("role", "combobox");
    input.setAttribute("aria-expanded", "false");
    input.addEventListener("blur", () => this.close());
  }

  get isOpen() {
    return this.#list !== null;
  }

  /**
   * @param {Item[]} items
   * @param {DOMRect} below
   */
  open(items, below, index = 0) {
    this.close();
    this.#items = items;
    const options = items.map(({ label, note }, own) =>
      h(
        "li",
        { role: "option", id: newId(), onclick: () => this.#pick(own) },
        label,
        note && h("small", {}, note),
      ),
    );
    const label = this.#input.getAttribute("aria-label") ?? "";
    const list = h(
      "ul",
      { class: "menu", role: "listbox", id: newId(), "aria-label": label },
      options,
    );
    list.addEventListener("mousedown", (event) => event.preventDefault());
    (this.#input.closest("main") ?? document.body).append(list);
    list.style.minWidth = `${below.width}px`;
    const fits = below.bottom + list.offsetHeight < innerHeight;
    list.style.top = `${fits ? below.bottom : Math.max(0, below.top - list.offsetHeight)}px`;
    list.style.left = `${Math.min(below.left, innerWidth - list.offsetWidth - 8)}px`;
    this.#list = list;
    this.#input.setAttribute("aria-expanded", "true");
    this.#input.setAttribute("aria-controls", list.id);
    this.#point(Math.max(0, index));
  }

  close() {
    this.#list?.remove();
    this.#list = null;
    this.#input.setAttribute("aria-expanded", "false");
    this.#input.removeAttribute("aria-controls");
    this.#input.removeAttribute("aria-activedescendant");
  }

  /**
   * Returns whether the key was the menu's.
   * @param {KeyboardEvent} event
   */
  handle(event) {
    const count = this.#items.length;
    const action = new Map([
      ["ArrowDown", () => this.#point((this.#index + 1) % count)],
      ["ArrowUp", () => this.#point((this.#index + count - 1) % count)],
      ["Enter", () => this.#pick(this.#index)],
      ["Escape", () => this.close()],
    ]).get(event.key);
    if (!this.isOpen || !action) {
      return false;
    }
    event.preventDefault();
    action();
    return true;
  }

  /** @param {number} index */
  #point(index) {
    this.#index = index;
    [...(this.#list?.children ?? [])].forEach((option, own) => {
      option.setAttribute("aria-selected", String(own === index));
      if (own === index) {
        this.#input.setAttribute("aria-activedescendant", option.id);
        option.scrollIntoView({ block: "nearest" });
      }
    });
  }

  /** @param {number} index */
  #pick(index) {
    this.close();
    this.#items[index]?.pick();
  }
}
