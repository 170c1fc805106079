// A table that is too wide for the screen becomes a card for each row; see book.css.
function stackTables() {
  for (const table of document.querySelectorAll("article table")) {
    const names = [...(table.tHead?.rows[0].cells ?? [])].map(cell => cell.textContent.trim());
    for (const row of table.tBodies[0]?.rows ?? []) {
      [...row.cells].forEach((cell, k) => {
        cell.dataset.column = names[k] ?? "";
        cell.classList.toggle("blank", !cell.textContent.trim());
      });
    }
    table.classList.remove("stacked");
    const room = table.closest(".table-wrapper, .text_html") ?? table.parentElement;
    table.classList.toggle("stacked", room.scrollWidth > room.clientWidth + 1);
  }
}

addEventListener("resize", stackTables);
addEventListener("load", async () => {
  stackTables();
  await window.MathJax?.startup?.promise;
  stackTables();
});
