// Reads and changes inputs, which are never changed in place.

/**
 * @param {Value | undefined | null} value
 * @returns {value is Entries}
 */
export const isEntries = (value) =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * Rows in the form that they were written in: by id, for as long as each has one of its own.
 * @param {Value[]} rows
 * @param {Value | undefined} written
 * @returns {Value}
 */
export function asWritten(rows, written) {
  const ids = new Set(rows.map((row) => get(row, ["id"])));
  return isEntries(written) && ids.size === rows.length && !ids.has(undefined)
    ? Object.fromEntries(rows.map((row) => [get(row, ["id"]), put(row, ["id"], undefined) ?? {}]))
    : rows;
}

/**
 * A list whose rows have ids may be written as a mapping from each id to the rest of its row.
 * @param {Entries} mapping
 * @returns {Value[]}
 */
export const rowsById = (mapping) =>
  Object.entries(mapping).map(([id, row]) => ({ id, ...(isEntries(row) ? row : {}) }));

/** @param {Value | undefined} value */
export const isEmpty = (value) => value === undefined || Object.keys(value).length === 0;

/** The names of the keys for which a word is short for `{ code: word }`. @type {Set<string>} */
export const takeCodes = new Set();

/**
 * The member that a word alone stands for. A path is short for `{ file: path }`.
 * @param {Path[number] | undefined} name of the key that holds the word
 * @param {Value | undefined} value
 */
export function shortFor(name, value) {
  if (typeof value !== "string" || value === "") {
    return undefined;
  }
  return /\.[a-z]{2,4}$/i.test(value) ? "file" : takeCodes.has(String(name)) ? "code" : undefined;
}

/**
 * Whether a key that may be one value is given as its members or rows instead.
 * @param {KeyNode} node
 * @param {Value | undefined} value
 */
export const isSpelledOut = ({ members, columns }, value) =>
  (isEntries(value) && members.length > 0) || (Array.isArray(value) && columns.length > 0);

/**
 * @param {Value | undefined} value
 * @param {Path} path
 * @returns {Value | undefined}
 */
export function get(value, path) {
  for (const [index, step] of path.entries()) {
    if (typeof step === "number") {
      value = Array.isArray(value) ? value[step] : undefined;
    } else if (isEntries(value)) {
      value = Object.hasOwn(value, step) ? value[step] : undefined;
    } else {
      value = step === shortFor(path[index - 1], value) ? value : undefined;
    }
  }
  return value;
}

/**
 * Sets a value, or removes it. A mapping that is left empty goes too, but a row stays.
 * @param {Value | undefined} root
 * @param {Path} path
 * @param {Value | undefined} value
 * @param {Path[number]} [name] of the key that holds `root`
 * @returns {Value | undefined}
 */
export function put(root, path, value, name) {
  const [step, ...rest] = path;
  const short = shortFor(name, root);
  if (step === undefined) {
    return value;
  } else if (value === undefined && step !== short && get(root, path) === undefined) {
    return root;
  } else if (typeof step === "number") {
    const items = Array.isArray(root) ? [...root] : [];
    while (items.length < step) {
      items.push({});
    }
    items[step] = put(items[step], rest, value) ?? (rest.length > 0 ? {} : "");
    return items;
  } else if (step === short && step === shortFor(name, value)) {
    return value;
  }
  const entries = new Map(
    Object.entries(isEntries(root) ? root : short && root ? { [short]: root } : {}),
  );
  const child = put(entries.get(step), rest, value, step);
  if (child === undefined) {
    entries.delete(step);
  } else {
    entries.set(step, child);
  }
  return entries.size > 0 ? Object.fromEntries(entries) : undefined;
}

/**
 * As errors name it: `loads[2].axial`.
 * @param {Path} path
 */
export const placeOf = (path) =>
  path.map((step, i) => (typeof step === "number" ? `[${step}]` : i ? `.${step}` : step)).join("");

/**
 * A row without a number, as in `loads[].axial`, is -1.
 * @param {string} place
 * @returns {Path}
 */
export const pathOf = (place) =>
  [...place.matchAll(/\[(\d*)\]|[^.[]+/g)].map(([name, row]) =>
    row === undefined ? name : Number(row || -1),
  );

/**
 * @param {Path} path
 * @param {Path} outer
 */
export const isWithin = (path, outer) => outer.every((step, i) => step === path[i]);

/**
 * The single values that differ, with their places.
 * @param {Value | undefined} before
 * @param {Value | undefined} after
 * @param {Path} path
 * @returns {[Path, string][]}
 */
export function differences(before, after, path = []) {
  if (after === undefined || typeof after === "string") {
    return after && after !== before ? [[path, after]] : [];
  }
  return Object.entries(after).flatMap(([name, value]) => {
    const step = Array.isArray(after) ? Number(name) : name;
    return differences(get(before, [step]), value, [...path, step]);
  });
}
