// Sphinx's search, with other spellings, lessons first, and results that open at the word.
(() => {
  "use strict";

  const BOOKS_SPELLING = [
    [/\b(vap|behavi|col)or(?!i)/gi, "$1our"],
    [/\b(cen|li|(?:milli|micro)?me)ter(s?)\b/gi, "$1tre$2"],
    [/\b(vapori|pressuri|normali|minimi|summari)z/gi, "$1s"],
    [/\b(digiti)s/gi, "$1z"],
    [/\b(CO2|R-?744|carbon dioxide)\b/gi, "CO₂"],
    [/\b(NH3\b|NH₃|R-?717\b)/gi, "ammonia"],
    [/\bdry[- ]out\b/gi, "dryout"],
    [/\bR[- ]?(?=\d)/gi, "R-"],
  ];
  const SPHINXS_WORDS = "sphinx_highlight_terms";
  let words = [];

  function improveSearch() {
    const { _parseQuery: parse, _performSearch: perform } = Search;
    Search._parseQuery = (typed) => {
      const query = BOOKS_SPELLING.reduce((text, [theirs, ours]) => text.replace(theirs, ours), typed);
      words = query.toLowerCase().split(/\s+/).filter((word) => word && !stopwords.includes(word));
      const parsed = parse(query.replace(/\bR-(?=\d)/g, "R"));
      localStorage.removeItem(SPHINXS_WORDS); // they go with the link, and so only to the page that is chosen
      return parsed;
    };
    // The results are shown from the last.
    const rank = ([page]) => (page === "book/api" ? 0 : page.startsWith("notebooks/") ? 2 : 1);
    Search._performSearch = (...query) => perform(...query).sort((one, other) => rank(one) - rank(other));
  }

  function addWords(event) {
    const link = event.target.closest?.("#search-results a[href]");
    if (link) link.search = new URLSearchParams({ highlight: words.join(" ") });
  }

  async function openAtTheWord() {
    if (!new URLSearchParams(location.search).has("highlight")) return;
    await window.MathJax?.startup?.promise; // a mark within a formula would break it
    SphinxHighlight.highlightSearchWords();
    setTimeout(() => {
      const marks = [...document.querySelectorAll("article .highlighted")].filter((mark) => mark.checkVisibility());
      if (!location.hash) marks[0]?.scrollIntoView({ block: "center", behavior: "instant" });
    }, 50); // Sphinx marks the words after a timeout of its own
  }

  document.addEventListener("DOMContentLoaded", () => typeof Search === "undefined" || improveSearch());
  for (const kind of ["pointerdown", "focusin", "click"]) document.addEventListener(kind, addWords, true);
  addEventListener("load", openAtTheWord);
})();
