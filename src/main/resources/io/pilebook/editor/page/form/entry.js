// Between a value as the file spells it and the text in a field or a cell. A bare number always
// gets the unit that is shown beside it.

const NUMBER = /^([+-]?(?:\d[\d,]*(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?) *(.*)$/;
const THOUSANDS = /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/;

/** @param {string} text */
const plain = (text) =>
  text
    .replace(/[０-９．，＋－]/g, (wide) => wide.normalize("NFKC"))
    .replace(/^[−–]/, "-")
    .trim();

/** As a file spells it. @param {string} unit */
const stored = (unit) =>
  unit
    .normalize("NFKC")
    .replace(/[·⋅.]/, "*")
    .replace(/^(°|도)$/, "deg");

/** As a report prints it. @param {string} unit */
const printed = (unit) =>
  stored(unit).replace("deg", "°").replace("*", "·").replace(/m2$/, "m²").replace(/m3$/, "m³");

/** @param {string} word */
const fold = (word) =>
  word
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_-]/g, "");

/** @param {string} text */
export const isNumber = (text) => NUMBER.exec(plain(text))?.[2] === "";

/**
 * The unit that all these values share, or else the usual one for the key.
 * @param {KeyNode} node
 * @param {(Value | undefined)[]} values
 * @param {"si" | "tf"} system
 */
export function unitFor(node, values, system) {
  const usual = node.units?.[system] ?? "";
  const units = new Set(
    values.flatMap((value) => {
      const unit = typeof value === "string" && NUMBER.exec(plain(value))?.[2];
      return unit && /^[\p{L}°%\u3380-\u33dd]/u.test(unit) ? [printed(unit)] : [];
    }),
  );
  return usual && units.size === 1 ? ([...units][0] ?? usual) : usual;
}

/**
 * @param {KeyNode} node
 * @param {string} text
 */
export const choiceOf = (node, text) =>
  node.choices?.find((choice) =>
    [choice.word, choice.label, ...choice.also].some((word) => fold(word) === fold(text)),
  );

/**
 * @param {KeyNode} node
 * @param {Value | undefined} value
 * @param {string} unit
 * @returns {string}
 */
export function shown(node, value, unit) {
  if (Array.isArray(value)) {
    return value.map((item) => shown(node, item, unit)).join(", ");
  } else if (typeof value !== "string") {
    return value
      ? Object.entries(value)
          .map(([name, own]) => `${name}: ${shown(node, own, "")}`)
          .join(", ")
      : "";
  }
  const [, number = "", own = ""] = NUMBER.exec(plain(value)) ?? [];
  return choiceOf(node, value)?.label ?? (unit && own && printed(own) === unit ? number : value);
}

/**
 * @param {KeyNode} node
 * @param {string} text
 * @param {string} unit
 * @returns {Value | undefined}
 */
export function entered(node, text, unit) {
  if (node.named) {
    const pairs = text
      .split(",")
      .filter((pair) => pair.trim())
      .map((pair) => pair.split(/[:=]/));
    const entries = pairs.map(([name = "", value = ""]) => [
      name.trim(),
      single(node, value.trim(), unit) ?? "",
    ]);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  } else if (!node.many) {
    return single(node, text.replace(/\s+/g, " ").trim(), unit);
  }
  // In 1,200 the comma parts thousands and not items.
  const parts = text.split(text.includes("\n") ? "\n" : /,(?!\d{3}(?!\d))/);
  const items = parts.flatMap((part) => single(node, part.trim(), unit) ?? []);
  return items.length > 0 ? items : undefined;
}

/**
 * @param {KeyNode} node
 * @param {string} text
 * @param {string} unit
 */
function single(node, text, unit) {
  if (text === "" || (node.kind === "number" && /^[-–—]$/.test(text))) {
    return undefined;
  }
  const parts = node.kind === "number" && NUMBER.exec(plain(text));
  if (!parts) {
    return choiceOf(node, text)?.word ?? text;
  }
  const [, number = "", own = ""] = parts;
  const bare = THOUSANDS.test(number) ? number.replaceAll(",", "") : number;
  return own ? plain(text).replace(number, bare) : `${bare} ${stored(unit)}`.trim();
}
