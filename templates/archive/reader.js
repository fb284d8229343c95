// What helps to read a page: search, the current section, previous and next, and copying formulas.
// Without this script the page still reads whole.
(() => {
  "use strict";
  const { element } = finder;
  const main = document.querySelector("main");
  const top = document.querySelector(".top");
  const pathOf = (address) => new URL(address).pathname.replace(/\/$/, "/index.html").split("/").map(decoded).join("/");
  const pages = (window.pilebookPages || []).map(([source, title, href]) => ({ source, title, href: new URL(href, finder.root).href }));
  const here = pages.find((page) => pathOf(page.href) === pathOf(location.href));

  function decoded(text) {
    try {
      return decodeURIComponent(text).normalize("NFC");
    } catch {
      return text;
    }
  }

  function offerSearch(form) {
    const [MOST_PAGES, MOST_HERE, MOST_ELSEWHERE] = [30, 8, 3];
    const panel = form.querySelector(".found");
    const count = form.querySelector(".found-count");
    const list = form.querySelector(".found-list");

    function matches(texts, query) {
      return pages
        .map((page) => ({ page, query, hits: finder.hits(texts.get(page.source), query, page.title) }))
        .filter((match) => match.hits.length)
        .map((match) => ({ ...match, rank: finder.rank(match.hits[0], query, match.page.title) + (match.page === here) }))
        .sort((one, other) => other.rank - one.rank);
    }

    function entry({ page, query, hits }) {
      const link = (hit, className, ...children) =>
        Object.assign(element("a", className, ...children), { href: finder.address(page.href, form.q.value, hit) });
      const shown = hits.slice(0, page === here ? MOST_HERE : MOST_ELSEWHERE).filter((hit) => hit.phrase.text !== page.title);
      return element("li", "", link(hits[0], "found-page", page.title), ...shown.map((hit) => link(hit, "found-hit", ...finder.describe(hit, query))));
    }

    async function show() {
      const texts = await finder.load();
      const found = finder.search(form.q.value, (query) => matches(texts, query));
      list.replaceChildren(...found.slice(0, MOST_PAGES).map(entry));
      const pattern = found.length > MOST_PAGES ? count.dataset.first.replace("%", MOST_PAGES) : count.dataset.pattern;
      count.textContent = found.length ? pattern.replace("#", found.length) : count.dataset.none;
      panel.hidden = !form.q.value.trim() || !form.contains(document.activeElement);
    }

    form.q.addEventListener("input", show);
    form.q.addEventListener("focus", show);
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      await show();
      list.querySelector("a")?.click();
    });
    form.addEventListener("keydown", (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (event.isComposing || !(step || event.key === "Escape")) return;
      event.preventDefault();
      const stops = [form.q, ...list.querySelectorAll("a")];
      if (step) stops[stops.indexOf(document.activeElement) + step]?.focus();
      else document.activeElement.blur();
    });
    // Safari gives a clicked link no focus, and the list would close under the pointer.
    panel.addEventListener("mousedown", (event) => event.preventDefault());
    form.addEventListener("focusout", (event) => (panel.hidden ||= !form.contains(event.relatedTarget)));
    finder.focusOnSlash(form.q);
    form.hidden = false;
  }

  // Marks the words that a search led here for, and goes to the first in the section that it named.
  function land(typed) {
    const start = document.getElementById(decoded(location.hash.slice(1)));
    const headings = [...main.querySelectorAll("h2[id], h3[id]")];
    const end = headings[headings.indexOf(start) + 1];
    const follows = (node, other) => other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING;
    const inSection = (node) => (!start || follows(node, start)) && !(end && follows(node, end));
    const texts = [];
    for (const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT); walker.nextNode(); ) {
      if (!walker.currentNode.parentElement.closest("svg, nav")) texts.push(walker.currentNode);
    }
    const [pattern] = finder.search(typed, (query) =>
      [query.whole, query.any].filter((each) => texts.some((node) => inSection(node) && each.test(finder.fold(node.data)))),
    );
    const hit = pattern && texts.flatMap((node) => mark(node, pattern)).find(inSection);
    if (!hit) return;
    hit.classList.add("current");
    const go = () => hit.scrollIntoView({ block: "center", inline: "nearest" });
    go();
    // The browser goes to the section's heading once it has loaded, and the fonts move the lines.
    addEventListener("load", () => document.fonts.ready.then(() => requestAnimationFrame(go)));
  }

  function mark(node, pattern) {
    const matches = [...finder.fold(node.data).matchAll(new RegExp(pattern, "g"))].filter((match) => match[0]);
    const marks = matches.reverse().map((match) => {
      const words = node.splitText(match.index);
      words.splitText(match[0].length);
      const made = element("mark", "hit", words.data);
      words.replaceWith(made);
      return made;
    });
    return marks.reverse();
  }

  function followSections(links) {
    const targetOf = (link) => document.getElementById(decoded(link.hash.slice(1)));
    const headings = [...new Set(links.map(targetOf))].filter(Boolean);
    const folded = document.querySelector(".top .folded");
    let current = null;

    function reveal(link) {
      const list = link.closest("nav");
      const [outer, inner] = [list, link].map((box) => box.getBoundingClientRect());
      if (inner.top < outer.top || inner.bottom > outer.bottom) list.scrollTop += inner.top - outer.top - outer.height / 2;
    }

    function update() {
      // The last sections may be too short to reach the bar, and a hit is shown in mid-screen.
      const atEnd = scrollY > 0 && innerHeight + scrollY >= document.documentElement.scrollHeight - 2;
      const hit = main.querySelector("mark.current")?.getBoundingClientRect().bottom;
      const line = Math.abs(hit - innerHeight / 2) < innerHeight / 4 ? hit : atEnd ? innerHeight : top.offsetHeight + 40;
      const named = headings.find((heading) => heading.matches(":target"));
      const namedAt = named?.getBoundingClientRect().top;
      const now = namedAt >= 0 && namedAt <= line ? named : headings.findLast((heading) => heading.getBoundingClientRect().top <= line);
      if (now === current) return;
      current = now;
      folded?.querySelector(".now").replaceChildren(now ? now.textContent : "");
      for (const link of links) {
        link.removeAttribute("aria-current");
        if (targetOf(link) !== now) continue;
        link.setAttribute("aria-current", "location");
        reveal(link);
      }
    }

    for (const event of ["scroll", "resize", "hashchange"]) addEventListener(event, update, { passive: true });
    folded?.addEventListener("toggle", () => folded.querySelectorAll("[aria-current]").forEach(reveal));
    document.addEventListener("click", (event) => folded?.open && !event.target.closest("summary") && (folded.open = false));
    update();
  }

  function offerNeighbours(pager) {
    for (const [rel, step] of [["prev", -1], ["next", 1]]) {
      const page = here && pages[pages.indexOf(here) + step];
      const link = pager.querySelector(`[rel=${rel}]`);
      if (page) Object.assign(link, { href: page.href }).append(page.title);
      else link.remove();
    }
    pager.hidden = !pager.querySelector("a");
  }

  // A drawn formula would copy as scattered letters, so its one-line form takes its place.
  function copy(event) {
    const selection = getSelection();
    if (selection.isCollapsed || event.target.closest?.("input")) return;
    const range = selection.getRangeAt(0).cloneRange();
    const within = (node, selector) => (node.closest ? node : node.parentElement).closest(selector);
    if (within(range.commonAncestorContainer, "svg text, .artwork")) return;
    let first = within(range.startContainer, "svg.drawing");
    while (first?.matches("[aria-hidden], br") && first.previousElementSibling) first = first.previousElementSibling;
    const last = within(range.endContainer, "svg.drawing");
    if (first) range.setStartBefore(first);
    if (last) range.setEndAfter(last);

    let part = range.cloneContents();
    if (!part.querySelector("svg.drawing, var")) return;
    for (let outer = within(range.commonAncestorContainer, "*"); outer.matches("table, tbody, thead, tr"); outer = outer.parentElement) {
      const shell = document.createElement(outer.localName);
      shell.append(part);
      part = shell;
    }
    const sheet = element("div", "copied", part);
    sheet.querySelectorAll("br:has(+ svg[aria-hidden])").forEach((br) => br.remove());
    sheet.querySelectorAll("svg.drawing").forEach((svg) => svg.replaceWith(svg.getAttribute("aria-label") || ""));
    event.clipboardData.setData("text/html", sheet.innerHTML);
    sheet.querySelectorAll("var sub, var sup").forEach((script) => script.prepend(script.localName === "sub" ? "_" : "^"));
    document.body.append(sheet);
    event.clipboardData.setData("text/plain", sheet.innerText.replaceAll("\u00a0", " ").trim());
    sheet.remove();
    event.preventDefault();
  }

  const form = document.querySelector(".seek");
  const asked = new URLSearchParams(location.search).get("q");
  if (form) offerSearch(form);
  document.querySelectorAll(".pager").forEach(offerNeighbours);
  if (asked) {
    if (form) form.q.value = asked;
    land(asked);
    // Without its query the address can be shared, and the next result on this page loads anew.
    history.replaceState(null, "", location.pathname + location.hash);
  }
  if (top) followSections([...document.querySelectorAll(".outline a")]);
  document.addEventListener("copy", copy);
})();
