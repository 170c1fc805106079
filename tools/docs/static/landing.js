// A search result leads to a whole page. Scroll to the passage that has most of the words.
// Sphinx's own script marks the words, and then forgets them, so they are read here at once.
const sought = (localStorage.getItem("sphinx_highlight_terms") ?? "").toLowerCase().trim();

addEventListener("load", async () => {
  if (!sought || location.hash) return;
  await window.MathJax?.startup?.promise;
  const fit = passage => {
    const text = passage.textContent.toLowerCase();
    const words = sought.split(/\s+/).filter(word => text.includes(word)).length;
    return words + text.includes(sought) * (passage.tagName[0] == "H" ? 2 : 1);
  };
  const passages = [...document.querySelectorAll("article :is(h1, h2, h3, p, pre)")]
    .filter(passage => passage.offsetParent && !passage.closest("details:not([open])"));
  const best = passages.reduce((a, b) => (fit(b) > fit(a) ? b : a));
  if (fit(best)) best.scrollIntoView({ block: "center", behavior: "instant" });
});
