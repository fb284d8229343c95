// Requests to the editor's own server, and the words that it sent.

/** @type {Record<string, string>} */
let words = {};
let lang = localStorage.getItem("lang") ?? "";

/** A request that was not met. Status 0 means that the server did not answer. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {Fault[]} faults
   */
  constructor(status, faults) {
    super(faults[0]?.message);
    this.status = status;
    this.faults = faults;
  }
}

/**
 * @template {keyof Answers} Action
 * @param {Action} action
 * @param {object} request
 * @returns {Promise<Answers[Action]>}
 */
export async function ask(action, request = {}) {
  const response = await fetch(`api/${action}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ ...request, lang }),
  }).catch(() => null);
  if (!response || response.status === 403) {
    throw new Refusal(0, [{ message: t("stopped"), hint: t("stopped.hint") }]);
  }
  const answer = await response.json();
  if (!response.ok) {
    throw new Refusal(response.status, answer.errors ?? [{ message: t("changed_elsewhere") }]);
  }
  return answer;
}

/** @param {string} [other] another language to speak from now on */
export async function start(other) {
  if (other) {
    lang = other;
    localStorage.setItem("lang", other);
  }
  const answer = await ask("start");
  ({ words, lang } = answer);
  document.documentElement.lang = lang;
  return answer;
}

/**
 * A message of the bundle `page`.
 * @param {string} key
 * @param {...(string | number)} values
 */
export function t(key, ...values) {
  return (words[key] ?? key).replace(/\{(\d)\}/g, (_, index) => String(values[Number(index)]));
}
