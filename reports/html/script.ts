/** The page's only script, as the browser gets it. It sorts tables, saves files and says what scrolls, and computes no figure. */
export const SCRIPT = `
document.body.classList.add("scripted");

function sortBy(heading) {
  const table = heading.closest("table");
  const headings = [...heading.parentElement.cells];
  const position = headings.slice(0, heading.cellIndex).reduce((total, cell) => total + cell.colSpan, 0);
  const direction = heading.ariaSort === "ascending" ? -1 : 1;
  for (const each of headings) each.ariaSort = null;
  heading.ariaSort = direction > 0 ? "ascending" : "descending";
  const collator = new Intl.Collator("en", { numeric: true });
  const keyed = [...table.tBodies[0].rows].map((row) => {
    const cell = row.cells[position];
    return { row, text: cell.textContent, number: Number(cell.dataset.sort) };
  });
  // Rows without a number go last in both directions.
  keyed.sort((a, b) =>
    isNaN(a.number) - isNaN(b.number) || !a.text - !b.text ||
    direction * (isNaN(a.number) ? collator.compare(a.text, b.text) : (a.number > b.number) - (a.number < b.number)));
  for (const { row } of keyed) table.tBodies[0].append(row);
  table.classList.add("sorted");
}

async function contentsOf(figure, extension) {
  if (extension === "svg") return new XMLSerializer().serializeToString(figure.querySelector("svg"));
  const bytes = Uint8Array.from(atob(figure.dataset.files), (character) => character.charCodeAt(0));
  const files = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  return files[extension];
}

async function save(figure, extension) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([await contentsOf(figure, extension)]));
  link.download = figure.dataset.name + "." + extension;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

// Phones draw no scroll bars, so a table cut at a column's edge would look whole.
const sizes = new ResizeObserver((changes) => {
  const marks = changes.map(({ target }) => [target.parentElement, target.scrollWidth > target.clientWidth + 4]);
  requestAnimationFrame(() => marks.forEach(([figure, overflows]) => figure.classList.toggle("overflows", overflows)));
});
for (const box of document.querySelectorAll(".scroll")) sizes.observe(box);

document.addEventListener("click", ({ target }) => {
  if (target.closest("thead th")) sortBy(target.closest("th"));
  else if (target.dataset.save) save(target.closest("figure"), target.dataset.save);
});
`;
