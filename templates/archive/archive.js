// Search, filters and sorting for the index. Without this script the whole list still shows.
(() => {
  "use strict";
  const form = document.querySelector(".filters");
  const count = document.querySelector(".count");
  const table = document.querySelector(".designs");
  const gathered = table?.createTBody();
  const selects = [...form.querySelectorAll("select")];
  const entries = [...document.querySelectorAll(".entry")].map((row) => ({
    row,
    home: row.parentElement,
    href: row.querySelector("a.title")?.getAttribute("href"),
    shown: textOf(row) + " " + (row.dataset.project || ""),
  }));

  function textOf(row) {
    const parts = row.querySelectorAll(".title, .name small, .tags a, .pile, .verdict, .ratio small, .revision, .date");
    return [...parts].map((part) => part.textContent).join(" ");
  }

  // A row that does not itself show why it matched quotes its page, and leads to that place.
  function showHit(entry, match) {
    entry.row.querySelector(".snippet")?.remove();
    const title = entry.row.querySelector("a.title");
    if (!title) return;
    const inPage = match?.hit && !match.query.terms.every((term) => term.test(finder.fold(entry.shown)));
    title.href = inPage ? finder.address(entry.href, form.q.value, match.hit) : entry.href;
    if (!inPage) return;
    const quote = Object.assign(finder.element("a", "", ...finder.describe(match.hit, match.query)), { href: title.href, tabIndex: -1 });
    entry.row.querySelector(".name").append(finder.element("small", "snippet", quote));
  }

  // Until the pages' text has come, the list stays as it is.
  let texts;
  async function filter() {
    if (form.q.value.trim()) texts ??= await finder.load();
    const typed = form.q.value.trim();
    const chosen = selects.filter((select) => select.value);
    const allowed = entries.filter((entry) => chosen.every((select) => entry.row.dataset[select.name] === select.value));
    const matching = (query) =>
      allowed
        .map((entry) => ({ entry, query, hit: finder.hits(texts.get(entry.row.dataset.source), query, entry.shown)[0] }))
        .filter((match) => match.hit);
    const matches = typed ? finder.search(typed, matching) : allowed.map((entry) => ({ entry }));
    const found = new Map(matches.map((match) => [match.entry, match]));
    for (const entry of entries) {
      entry.row.hidden = !found.has(entry);
      showHit(entry, found.get(entry));
    }
    arrange(typed ? found : new Map());
    for (const group of document.querySelectorAll(".designs tbody, .pages")) {
      group.hidden = !group.querySelector(".entry:not([hidden])");
    }
    const message = found.size ? count.dataset.pattern.replace("#", found.size) : count.dataset.none;
    count.textContent = typed || chosen.length ? message : "";
  }

  // Sorting gathers the rows of all groups into one list, and so does a search, best match first.
  function arrange(found) {
    const heading = table?.querySelector("[aria-sort]");
    const rows = entries.filter((entry) => entry.row.cells);
    if (heading) {
      rows.sort(comparator(heading, heading.getAttribute("aria-sort") === "ascending" ? 1 : -1));
    } else if (found.size) {
      const ranks = new Map([...found.values()].map(({ entry, hit, query }) => [entry, finder.rank(hit, query, entry.shown)]));
      rows.sort((one, other) => (ranks.get(other) || 0) - (ranks.get(one) || 0));
    }
    for (const entry of rows) (heading || found.size ? gathered : entry.home).append(entry.row);
  }

  // A third click puts the rows back.
  function sort(heading) {
    const first = heading.dataset.first || "ascending";
    const second = first === "ascending" ? "descending" : "ascending";
    const order = { null: first, [first]: second }[heading.getAttribute("aria-sort")];
    table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
    if (order) heading.setAttribute("aria-sort", order);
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
    for (const heading of table.querySelectorAll("th[data-sort]")) {
      const button = document.createElement("button");
      button.append(...heading.childNodes);
      button.addEventListener("click", () => sort(heading));
      heading.append(button);
    }
  }

  // The address holds the search, so that it can be shared and survives going back.
  const asked = new URLSearchParams(location.search);
  for (const field of form.elements) field.value = asked.get(field.name) || "";
  for (const select of selects) select.selectedIndex = Math.max(0, select.selectedIndex);
  form.addEventListener("input", () => {
    filter();
    scrollTo(0, Math.min(scrollY, form.parentElement.offsetTop));
    const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value)).toString();
    history.replaceState(null, "", query ? "?" + query : location.pathname);
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  finder.focusOnSlash(form.q);
  form.hidden = false;
  filter();
})();
