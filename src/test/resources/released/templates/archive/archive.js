// Search, filters and sorting for the index. Without this script the whole list still shows.
(() => {
  "use strict";
  const form = document.querySelector(".filters");
  const count = document.querySelector(".count");
  const table = document.querySelector(".designs");
  const selects = [...form.querySelectorAll("select")];
  const fold = (text) => text.normalize("NFKC").toLowerCase().replace(/[‐-―−]/g, "-");
  const entries = [...document.querySelectorAll(".entry")].map((row) => ({
    row,
    home: row.parentElement,
    shown: fold(textOf(row) + " " + (row.dataset.project || "")),
    text: "",
    folded: "",
  }));

  function textOf(row) {
    const parts = row.querySelectorAll(".title, .name small, .tags a, .pile, .verdict, .ratio small, .revision, .date");
    return [...parts].map((part) => part.textContent).join(" ");
  }

  // The pages' text is loaded on the first search, as a script so that it also works from a file.
  let requested = false;
  function loadText() {
    if (requested) return;
    requested = true;
    const script = document.createElement("script");
    script.src = form.dataset.index;
    script.onload = () => {
      const texts = new Map(window.pilebookSearch);
      for (const entry of entries) {
        entry.text = (texts.get(entry.row.dataset.source) || "").normalize("NFKC");
        entry.folded = fold(entry.text);
      }
      filter();
    };
    document.head.append(script);
  }

  // A term matches anywhere within a word, and Korean matches however it was spaced.
  function patternOf(term) {
    const escaped = term.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
    return new RegExp(escaped.replace(/[가-힣](?=[가-힣])/g, "$& ?"));
  }

  function showSnippet(entry, pattern) {
    entry.row.querySelector(".snippet")?.remove();
    const match = pattern?.exec(entry.folded);
    if (!match) return;
    const [from, to] = [match.index, match.index + match[0].length];
    const snippet = document.createElement("small");
    const mark = document.createElement("mark");
    snippet.className = "snippet";
    mark.textContent = entry.text.slice(from, to);
    snippet.append(from > 30 ? "…" : "", entry.text.slice(Math.max(0, from - 30), from), mark);
    snippet.append(entry.text.slice(to, to + 50), to + 50 < entry.text.length ? "…" : "");
    entry.row.querySelector(".name").append(snippet);
  }

  function filter() {
    const patterns = fold(form.q.value).split(/\s+/).filter(Boolean).map(patternOf);
    const chosen = selects.filter((select) => select.value);
    if (patterns.length) loadText();
    for (const entry of entries) {
      const unseen = patterns.filter((pattern) => !pattern.test(entry.shown));
      entry.row.hidden =
        !chosen.every((select) => entry.row.dataset[select.name] === select.value) ||
        !unseen.every((pattern) => pattern.test(entry.folded));
      showSnippet(entry, entry.row.hidden ? undefined : unseen[0]);
    }
    for (const group of document.querySelectorAll(".designs tbody, .pages")) {
      group.hidden = !group.querySelector(".entry:not([hidden])");
    }
    const found = entries.filter((entry) => !entry.row.hidden).length;
    const message = found ? count.dataset.pattern.replace("#", found) : count.dataset.none;
    count.textContent = patterns.length || chosen.length ? message : "";
  }

  // Sorting gathers the rows of all groups into one list; a third click puts them back.
  function sort(heading, sorted) {
    const first = heading.dataset.first || "ascending";
    const second = first === "ascending" ? "descending" : "ascending";
    const order = { null: first, [first]: second }[heading.getAttribute("aria-sort")];
    const rows = entries.filter((entry) => entry.row.cells);
    table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
    if (order) {
      heading.setAttribute("aria-sort", order);
      rows.sort(comparator(heading, order === "ascending" ? 1 : -1));
    }
    for (const entry of rows) (order ? sorted : entry.home).append(entry.row);
    filter();
  }

  function comparator(heading, sign) {
    const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
    const compare = heading.dataset.sort === "number" ? (a, b) => a - b || 0 : collator.compare;
    const valueOf = (entry) => entry.row.cells[heading.cellIndex].dataset.value || "";
    return (one, other) => {
      const [a, b] = [valueOf(one), valueOf(other)];
      return a && b ? sign * compare(a, b) : !a - !b;
    };
  }

  if (table) {
    const sorted = table.createTBody();
    for (const heading of table.querySelectorAll("th[data-sort]")) {
      const button = document.createElement("button");
      button.append(...heading.childNodes);
      button.addEventListener("click", () => sort(heading, sorted));
      heading.append(button);
    }
  }

  // The address holds the search, so that it can be shared and survives going back.
  const asked = new URLSearchParams(location.search);
  for (const field of form.elements) field.value = asked.get(field.name) || "";
  for (const select of selects) select.selectedIndex = Math.max(0, select.selectedIndex);
  form.addEventListener("input", () => {
    filter();
    const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value)).toString();
    history.replaceState(null, "", query ? "?" + query : location.pathname);
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  form.q.addEventListener("focus", loadText);
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && !event.target.closest("input, select")) {
      event.preventDefault();
      form.q.focus();
    }
  });
  form.hidden = false;
  filter();
})();
