// Finds words in the site's pages. This file is put in front of archive.js and reader.js.
const finder = (() => {
  "use strict";
  const root = new URL("..", document.currentScript.src);
  const MOST_TERMS = 30;
  const EDITION = "(?::\\d{4})?";

  // One character for one, so that a place in the folded text is the same place in the original.
  function fold(text) {
    return text.replace(/[^\x00-@[-\x7f가-힣]/g, (letter) => {
      const plain = letter.normalize("NFKC").toLowerCase();
      return /[‐-―−]/.test(plain) ? "-" : plain.length === 1 ? plain : letter;
    });
  }

  // Hangul syllables are numbered by initial consonant, then vowel, then final consonant.
  const [FIRST, VOWELS, FINALS] = [0xac00, 21, 28];
  const INITIALS = "ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ";
  const FINAL_KEYS = " ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ".split(" ");
  const LONGER_VOWELS = { 8: 3, 13: 3, 18: 1 }; // ㅗ may become ㅘ ㅙ ㅚ, ㅜ ㅝ ㅞ ㅟ, and ㅡ ㅢ.
  const letter = String.fromCharCode;
  const range = (code, count) => `[${letter(code)}-${letter(code + count - 1)}]`;
  const startingWith = (initial) => range(FIRST + initial * VOWELS * FINALS, VOWELS * FINALS);

  // All that a half-typed letter may yet become: 짖 is on the way to 지지, and ㄸ to 뚝.
  function unfinished(last) {
    const code = last.charCodeAt(0);
    if (code >= 0x1100 && code < 0x1100 + INITIALS.length) return startingWith(code - 0x1100);
    if (code < FIRST) return "";
    const final = (code - FIRST) % FINALS;
    const open = code - final;
    if (!final) return range(open, FINALS * (1 + (LONGER_VOWELS[((open - FIRST) / FINALS) % VOWELS] || 0)));
    const keys = FINAL_KEYS[final];
    const longer = FINAL_KEYS.map((other, at) => (other.startsWith(keys) ? letter(open + at) : "")).join("");
    const shorter = letter(open + FINAL_KEYS.indexOf(keys.slice(0, -1)));
    return `(?:[${longer}]|${shorter}\\s?${startingWith(INITIALS.indexOf(keys.slice(-1)))})`;
  }

  // A term matches anywhere within a word. Korean and a code's number match however they are spaced.
  function sourceOf(term) {
    if (/^k[dc]s\s*\d\d/.test(term)) return term.replace(/\s/g, "").replace(/\d\d/g, "\\s?$&") + EDITION;
    const escaped = term.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replace(/[가-힣](?=[가-힣])/g, "$&\\s?");
    return (/^\d+\.\d/.test(term) ? "(?<![\\d.])" : "") + escaped;
  }

  const queryOf = (sources) => ({
    terms: sources.map((source) => new RegExp(source)),
    whole: new RegExp(sources.join("\\s*")),
    any: new RegExp(sources.join("|")),
    known: new Map(),
  });

  // The text as typed and then, if it ends in Hangul, with that letter taken as half typed.
  function readings(typed) {
    const terms = (fold(typed.normalize("NFC")).match(/k[dc]s(\s*\d\d){1,3}(?![\d.])|\S+/g) || []).slice(0, MOST_TERMS);
    if (!terms.length) return [];
    const sources = terms.map(sourceOf);
    const half = /^(.*)([가-힣\u1100-\u11ff])$/.exec(terms.at(-1));
    if (!half) return [queryOf(sources)];
    const open = [sourceOf(half[1]), unfinished(half[2])].filter(Boolean).join("\\s?");
    return [queryOf(sources), queryOf([...sources.slice(0, -1), open])];
  }

  // What `attempt` finds for the first reading that finds anything.
  function search(typed, attempt) {
    for (const query of readings(typed)) {
      const found = attempt(query);
      if (found.length) return found;
    }
    return [];
  }

  // The text is loaded on first use, as a script so that it also works from a file.
  let loading;
  function load() {
    loading ??= new Promise((done) => {
      const script = Object.assign(document.createElement("script"), { src: new URL("assets/search.js", root) });
      script.onload = script.onerror = () => done(pagesBySource());
      document.head.append(script);
    });
    return loading;
  }

  const phraseOf = (text) => ({ text, folded: fold(text) });

  function pagesBySource() {
    const phrases = (window.pilebookPhrases || []).map(phraseOf);
    const words = new Map(window.pilebookSearch);
    const sectionOf = ([id, ...numbers]) => ({ id, phrases: numbers.map((number) => phrases[number]) });
    return new Map(
      (window.pilebookSections || []).map(([source, sections]) => [
        source,
        { words: phraseOf(words.get(source)), sections: sections.map(sectionOf) },
      ]),
    );
  }

  // A bit for each term that a phrase holds, and a score. Pages share phrases, so both are kept.
  function weigh(phrase, query) {
    let weight = query.known.get(phrase);
    if (!weight) {
      weight = { bits: 0, score: query.whole.test(phrase.folded) ? 1 : 0 };
      query.terms.forEach((term, at) => {
        if (term.test(phrase.folded)) Object.assign(weight, { bits: weight.bits | (1 << at), score: weight.score + 1 });
      });
      query.known.set(phrase, weight);
    }
    return weight;
  }

  // The sections that match best, headings first; none unless the page or `beside` has every term.
  function hits(page, query, beside) {
    let bits = weigh(phraseOf(beside), query).bits | (page ? weigh(page.words, query).bits : 0);
    const found = [];
    for (const section of page?.sections || []) {
      let best = { score: 0 };
      for (const phrase of section.phrases) {
        const weight = weigh(phrase, query);
        bits |= weight.bits;
        if (weight.score > best.score) best = { score: weight.score, phrase };
      }
      const heading = section.phrases[0];
      if (best.score) found.push({ ...best, id: section.id, heading: heading.text, isHeading: best.phrase === heading });
    }
    if (bits !== 2 ** query.terms.length - 1) return [];
    const top = Math.max(0, ...found.map((hit) => hit.score));
    if (!top) return [{ score: 0, id: "", heading: "", phrase: page?.words || phraseOf(beside), isHeading: false }];
    return found.filter((hit) => hit.score === top).sort((one, other) => other.isHeading - one.isHeading);
  }

  // Pages come first by their title, then by how well a phrase matches, and then by a heading.
  const rank = (hit, query, title) => 1000 * query.whole.test(fold(title)) + 4 * hit.score + 2 * hit.isHeading;

  const element = (name, className, ...children) => {
    const made = Object.assign(document.createElement(name), { className });
    made.append(...children);
    return made;
  };

  // The words around a match, as nodes.
  function excerpt({ text, folded }, query) {
    const match = query.whole.exec(folded) || query.any.exec(folded);
    if (!match) return [text.slice(0, 80)];
    const [from, to] = [match.index, match.index + match[0].length];
    return [
      (from > 30 ? "…" : "") + text.slice(Math.max(0, from - 30), from),
      element("mark", "", text.slice(from, to)),
      text.slice(to, to + 50) + (to + 50 < text.length ? "…" : ""),
    ];
  }

  // The section's heading, and the excerpt unless that is the heading itself.
  function describe(hit, query) {
    if (hit.isHeading) return [element("b", "", ...excerpt(hit.phrase, query))];
    return [...(hit.heading ? [element("b", "", hit.heading), " "] : []), ...excerpt(hit.phrase, query)];
  }

  // The page marks what `q` asks for, and goes to it within the section.
  const address = (page, typed, hit) => `${page}?${new URLSearchParams({ q: typed.trim() })}${hit.id ? "#" + encodeURIComponent(hit.id) : ""}`;

  function focusOnSlash(field) {
    field.addEventListener("focus", load);
    document.addEventListener("keydown", (event) => {
      if (event.key === "/" && !event.ctrlKey && !event.metaKey && !event.target.closest("input, select, textarea")) {
        event.preventDefault();
        field.focus();
      }
    });
  }

  return { root, fold, search, load, hits, rank, element, describe, address, focusOnSlash };
})();
