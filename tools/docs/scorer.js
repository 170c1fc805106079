// Sphinx's scores for a search result, plus a bonus that puts the pages for users first.
var Scorer = {
  objNameMatch: 11,
  objPartialMatch: 6,
  objPrio: {},
  objPrioDefault: 0,
  title: 15,
  partialTitle: 7,
  term: 5,
  partialTerm: 2,
  score: ([page, , , , score]) => {
    const bonuses = { reference: 60, tutorials: 40, index: 40, glossary: 40, theory: 30 };
    return score + (bonuses[page.split("/")[0]] ?? 0);
  },
};
