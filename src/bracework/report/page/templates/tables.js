// Sorting and filtering of tables, and unfolding everything for print.

const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });

function sorted(rows, column, numeric, direction) {
  const key = (cell) => (numeric ? parseFloat(cell.dataset.n) : cell.textContent);
  // A cell without a number goes last in either direction.
  const byNumber = (a, b) => Number.isNaN(a) - Number.isNaN(b) || direction * (a - b) || 0;
  const compare = numeric ? byNumber : (a, b) => direction * collator.compare(a, b);
  return rows
    .map((row) => [key(row.cells[column]), row])
    .sort((a, b) => compare(a[0], b[0]))
    .map((pair) => pair[1]);
}

function enliven(grid) {
  const body = grid.querySelector("tbody");
  const heads = [...grid.querySelectorAll("th[scope=col]")];
  const [filter, all] = grid.querySelectorAll(".tools input");
  const count = grid.querySelector("output");
  let rows = [...body.rows];

  const text = (row) => [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase();

  function recount() {
    if (!count) return;
    const shown = Math.min(body.rows.length, all.checked ? Infinity : Number(grid.dataset.first));
    count.value = count.dataset.text.replace("{shown}", shown).replace("{total}", rows.length);
  }

  function show() {
    const wanted = filter?.value.trim().toLowerCase();
    body.replaceChildren();
    for (const row of rows) if (!wanted || text(row).includes(wanted)) body.append(row);
    recount();
  }

  heads.forEach((head, column) =>
    head.addEventListener("click", () => {
      const direction = head.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const other of heads) other.removeAttribute("aria-sort");
      head.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
      rows = sorted(rows, column, head.classList.contains("n"), direction);
      show();
    }),
  );
  filter?.addEventListener("input", show);
  all?.addEventListener("change", () => {
    grid.classList.toggle("clipped", !all.checked);
    recount();
  });
  recount();
}

document.querySelectorAll(".grid").forEach(enliven);

let unfolded = [];
addEventListener("beforeprint", () => {
  const folded = [...document.querySelectorAll("details:not([open])")];
  unfolded = folded.filter((each) => each.closest("aside") || each.querySelector("img"));
  for (const each of unfolded) each.open = true;
});
addEventListener("afterprint", () => {
  for (const each of unfolded) each.open = false;
});
