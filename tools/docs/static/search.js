// Rank the SECTIONS that search.py wrote, and link to the best passage of each.
// Stemmer and stopwords are Sphinx's. In a text, formulas stand between backticks.

// The pages for users come first, then the engines, and then the rest of the implementation.
const WEIGHTS = {
  reference: 2.4, index: 2.1, tutorials: 2.1, theory: 2, decomposition: 1.8, glossary: 1.8,
  search: 1.4, diagram: 1.4, order: 1.4, benchmarks: 1.4, contributing: 1.4,
};
const MAX_RESULTS = 40, MAX_PER_PAGE = 3, EXCERPT_WORDS = 40;

const stemmer = new Stemmer(), stems = new Map();

function stem(word) {
  if (!stems.has(word)) stems.set(word, stemmer.stemWord(word));
  return stems.get(word);
}

const wordsOf = text => text.toLowerCase().replace(/`.*?`/g, " ").match(/[\p{L}\p{N}]+/gu) ?? [];
// A name such as max_size or --limit is a term as a whole, and so is each of its words.
const namesOf = text => text.toLowerCase().match(/--\w[\w-]*|[a-z]+(?:[_-][a-z]+)+/g) ?? [];
const termsOf = text =>
  [...wordsOf(text).filter(word => !stopwords.has(word)).map(stem), ...namesOf(text)];
const sum = numbers => numbers.reduce((a, b) => a + b, 0);
const countOf = (term, terms) => terms.filter(x => x == term).length;

// More of the same word adds less and less: from 0 for none, to nearly 1.
const saturated = count => count / (count + 1.5);

function prepare() {
  for (const section of SECTIONS) {
    for (const passage of section.passages) passage.terms = termsOf(passage.text);
    section.headingTerms = termsOf(section.heading);
    section.titleTerms = termsOf(section.title);
    section.terms = section.passages.flatMap(passage => passage.terms);
    section.known = new Set([...section.titleTerms, ...section.headingTerms, ...section.terms]);
  }
}

const sectionsWith = term => SECTIONS.filter(section => section.known.has(term)).length;

// A term that occurs nowhere may be the start of a word. Take the commonest such word.
function completed(term) {
  if (sectionsWith(term)) return term;
  const longer = [...new Set(stems.values())].filter(x => x.startsWith(term));
  return longer.reduce((a, b) => (sectionsWith(b) > sectionsWith(a) ? b : a), term);
}

// The query's terms, with shares that add up to 1. A rare term has a larger share than a common one.
function sharesOf(query) {
  const isName = namesOf(query)[0] == query && sectionsWith(query);
  const terms = isName ? [query] : [...new Set(termsOf(query).map(completed))].filter(sectionsWith);
  const rarities = terms.map(term => Math.log(1 + SECTIONS.length / sectionsWith(term)));
  return terms.map((term, k) => [term, rarities[k] / sum(rarities)]);
}

function rated(section, query, shares) {
  const total = value => sum(shares.map(([term, share]) => share * value(term)));
  const covered = terms => total(term => terms.includes(term));
  const phrase = ` ${shares.map(([term]) => term).join(" ")} `;
  // A heading fits if it has the query's terms, and better if it has few others.
  const headingFit = terms =>
    covered(terms) ** 2 * (0.5 + 0.5 * Math.min(1, shares.length / (terms.length || 1)));
  const passageFit = ({ text, terms, isCode }) =>
    (isCode ? 0.7 : 1) * (
      covered(terms) ** 2
      + 0.3 * total(term => saturated(countOf(term, terms)))
      + 0.5 * ` ${terms.join(" ")} `.includes(phrase)
      + 0.5 * text.toLowerCase().startsWith(query) // it is the entry for that word or flag
    );

  const fits = section.passages.map(passageFit), best = Math.max(0, ...fits);
  const byHeading = headingFit(section.headingTerms);
  const length = 1 + section.terms.length / 1000;
  const score = best
    + 2.5 * byHeading
    + (section.heading == section.title ? 3 : 1) * headingFit(section.titleTerms)
    + 1.5 * total(term => saturated(countOf(term, section.terms) / length));
  const found = total(term => section.known.has(term));
  const weight = WEIGHTS[section.page.split("/")[0]] ?? 0.8;
  const passage = section.passages[fits.indexOf(best)];
  const anchor = byHeading >= 0.5 || !best ? section.anchor : passage.anchor;
  return { section, passage, anchor, score: score * found ** 2 * weight };
}

function search(query, shares) {
  const taken = {};
  return SECTIONS.filter(section => shares.some(([term]) => section.known.has(term)))
    .map(section => rated(section, query, shares))
    .sort((a, b) => b.score - a.score)
    .filter(({ section: { page } }) => (taken[page] = (taken[page] ?? 0) + 1) <= MAX_PER_PAGE)
    .slice(0, MAX_RESULTS);
}

// Some words around the first match. A formula counts as one word, so that none is cut in two.
function excerpt(text, isSought) {
  const words = text.match(/(?:`.*?`|\S)+/g) ?? [];
  const first = words.findIndex(word => wordsOf(word).some(isSought));
  const start = Math.max(0, Math.min(first - 10, words.length - EXCERPT_WORDS));
  const end = start + EXCERPT_WORDS;
  return (start ? "… " : "") + words.slice(start, end).join(" ") + (end < words.length ? " …" : "");
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// The text as nodes, with the sought words marked and the formulas ready for MathJax.
function marked(text, isSought) {
  return text.split(/(`.*?`|[\p{L}\p{N}]+)/u).map(piece => {
    if (piece[0] == "`") return element("span", { className: "math" }, `\\(${piece.slice(1, -1)}\\)`);
    const isMarked = wordsOf(piece).some(isSought);
    return isMarked ? element("span", { className: "highlighted" }, piece) : piece;
  });
}

async function showResults(typed) {
  for (const box of document.querySelectorAll("input[name=q]")) box.value = typed;
  prepare();
  const query = typed.toLowerCase().trim(), shares = sharesOf(query);
  const sought = [...termsOf(query), ...shares.map(([term]) => term)];
  const isSought = word => !stopwords.has(word) && sought.includes(stem(word));
  const items = search(query, shares).map(({ section: { page, title, heading }, passage, anchor }) => {
    const name = heading == title ? title : `${title} › ${heading}`;
    const link = element("a", { href: `${page}.html#${anchor}` }, ...marked(name, () => false));
    const context = marked(excerpt(passage?.text ?? "", isSought), isSought);
    return element("li", {}, link, element("p", { className: "context" }, ...context));
  });
  await MathJax.startup.promise;
  document.querySelector("ul.search").append(...items);
  await MathJax.typesetPromise([...document.querySelectorAll("ul.search .math")]);
  document.getElementById("search-status").textContent = items.length
    ? `The best matches for “${typed}”:`
    : `Nothing matches “${typed}”.`;
}

addEventListener("load", () => {
  const typed = new URLSearchParams(location.search).get("q");
  if (typed) showResults(typed);
});
