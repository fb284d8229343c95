import { ask, Refusal } from "./server.js";
import { get, isEntries, put } from "./values.js";

/** @typedef {{ inputs?: Entries, body?: string, text?: string }} Change */

const TYPING_PAUSE = 400;
const NEW_UNDO_STEP = 3000;

/**
 * One open design. Each change is saved at once; while one is on its way, later ones gather.
 * Dispatches `update`, and `conflict` with what could not be saved.
 */
export class Session extends EventTarget {
  /** @type {Change} */
  #waiting = {};
  /** @type {Change} */
  #sent = {};
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  /** @type {{ listed: string[], all: Set<string> }} */
  #used = { listed: [], all: new Set() };
  #timer = 0;
  #run = "";
  #lastTyped = 0;
  /** Why the last save failed. @type {Refusal | null} */
  failure = null;
  /** The sections whose presence asks for a check. @type {Set<string>} */
  switches = new Set();

  /**
   * @param {{ project: string, design: string }} address
   * @param {DesignState} state
   */
  constructor(address, state) {
    super();
    this.address = address;
    this.state = state;
  }

  /** @param {{ project: string, design: string }} address */
  static async open(address) {
    return new Session(address, await ask("read", address));
  }

  /** The keys that the design uses. An error stops the calculation early, and takes none away. */
  get used() {
    const { used, errors } = this.state;
    if (this.#used.listed !== used) {
      this.#used = {
        listed: used,
        all: new Set([...used, ...(errors.length > 0 ? this.#used.all : [])]),
      };
    }
    return this.#used.all;
  }

  get #unsaved() {
    return { ...this.#sent, ...this.#waiting };
  }

  get isSaved() {
    return Object.keys(this.#unsaved).length === 0;
  }

  get inputs() {
    return this.#unsaved.inputs ?? this.state.inputs ?? {};
  }

  get body() {
    return this.#unsaved.body ?? this.state.body;
  }

  get text() {
    return this.#unsaved.text ?? this.state.text;
  }

  /**
   * Clearing the last value of a section that has a switch does not switch it off.
   * @param {Path} path
   * @param {Value | undefined} value
   */
  set(path, value) {
    let inputs = put(this.inputs, path, value) ?? {};
    const section = String(path[0]);
    if (path.length > 1 && this.switches.has(section) && get(this.inputs, [section])) {
      inputs = put(inputs, [section], get(inputs, [section]) ?? {}) ?? {};
    }
    if (isEntries(inputs) && JSON.stringify(inputs) !== JSON.stringify(this.inputs)) {
      this.#waiting.inputs = inputs;
      this.#run = "";
      void this.save();
      this.#announce();
    }
  }

  /**
   * @param {"body" | "text"} part
   * @param {string} typed
   */
  type(part, typed) {
    const now = Date.now();
    if (!this.#run || now - this.#lastTyped > NEW_UNDO_STEP) {
      this.#run = String(now);
    }
    this.#lastTyped = now;
    this.#waiting[part] = typed;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), TYPING_PAUSE);
    this.#announce();
  }

  /** Resolves when all that was entered is saved, or has failed to be. */
  save() {
    return this.#inTurn(async () => {
      if (this.isSaved) {
        return;
      }
      [this.#sent, this.#waiting] = [this.#waiting, {}];
      try {
        const { version } = this.state;
        this.state = await ask("change", {
          ...this.address,
          ...this.#sent,
          version,
          run: this.#run,
        });
        this.failure = null;
      } catch (failure) {
        await this.#keep(failure);
      }
      this.#sent = {};
      this.#announce();
    });
  }

  /** Gives up what could not be saved. */
  discard() {
    this.#waiting = {};
    this.failure = null;
    this.#announce();
  }

  /**
   * Asks about the design as it is on the page.
   * @template {keyof Answers} Action
   * @param {Action} action
   */
  async ask(action, request = {}) {
    await this.save();
    if (this.failure) {
      throw this.failure;
    }
    return ask(action, { ...this.address, ...request });
  }

  /** @param {"undo" | "redo" | "attach-ground"} action */
  async perform(action, request = {}) {
    await this.save();
    await this.#inTurn(async () => {
      if (this.failure) {
        throw this.failure;
      }
      this.#adopt(await ask(action, { ...this.address, ...request, version: this.state.version }));
    });
  }

  /**
   * Takes up what another program has written, and says whether the design itself changed.
   * @param {boolean} always since a data file may have changed
   */
  refresh(always) {
    return this.#inTurn(async () => {
      const { version } = this.state;
      if (this.isSaved && (always || (await ask("version", this.address)) !== version)) {
        this.#adopt(await ask("read", this.address));
      }
      return this.state.version !== version;
    });
  }

  /**
   * An entry made meanwhile rests on the old state, and must be refused against its version.
   * @param {DesignState} state
   */
  #adopt(state) {
    if (this.isSaved) {
      this.state = state;
      this.#announce();
    }
  }

  /** @param {unknown} failure */
  async #keep(failure) {
    const refusal =
      failure instanceof Refusal ? failure : new Refusal(0, [{ message: String(failure) }]);
    const theirs = refusal.status === 409 && (await ask("read", this.address).catch(() => null));
    if (theirs) {
      const detail = { lost: this.#unsaved, before: this.state };
      this.#waiting = {};
      this.state = theirs;
      this.failure = null;
      this.dispatchEvent(new CustomEvent("conflict", { detail }));
    } else {
      this.#waiting = this.#unsaved;
      this.failure = refusal;
    }
  }

  /**
   * @template T
   * @param {() => Promise<T>} work
   */
  #inTurn(work) {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => {});
    return done;
  }

  #announce() {
    this.dispatchEvent(new Event("update"));
  }
}
