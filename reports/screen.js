"use strict";

function reveal(anchor) {
  const target = document.getElementById(anchor.slice(1));
  const working = target?.closest("details");
  if (working) {
    working.open = true;
    target.scrollIntoView();
  }
}

function sortBy(table, heading) {
  const rising = heading.getAttribute("aria-sort") !== "ascending";
  for (const each of heading.parentNode.cells) each.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", rising ? "ascending" : "descending");
  const words = new Intl.Collator("en", { numeric: true });
  const sign = rising ? 1 : -1;
  const rows = [...table.tBodies[0].rows].sort((first, second) => {
    const [a, b] = [first, second].map((row) => row.cells[heading.cellIndex]);
    if (a.dataset.number === undefined) return sign * words.compare(a.textContent, b.textContent);
    // A check with no number goes last either way.
    if (!a.dataset.number || !b.dataset.number) return !a.dataset.number - !b.dataset.number;
    return sign * (a.dataset.number - b.dataset.number);
  });
  table.tBodies[0].append(...rows);
}

function hasVerdict(row, wanted) {
  const verdict = row.dataset.verdict;
  if (wanted === "applicable") return verdict !== "not-applicable";
  if (wanted === "open") return verdict !== "not-applicable" && verdict !== "pass";
  if (wanted === "sensitive") return "sensitive" in row.dataset;
  return !wanted || verdict === wanted;
}

function filter(table) {
  const words = document.getElementById("filter").value.toLowerCase().split(/\s+/);
  const wanted = document.getElementById("verdict").value;
  const rows = [...table.tBodies[0].rows];
  for (const row of rows) {
    const text = [...row.cells].map((cell) => cell.textContent.toLowerCase()).join(" ");
    row.hidden = !(hasVerdict(row, wanted) && words.every((word) => text.includes(word)));
  }
  document.getElementById("shown").value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} checks`;
}

const checks = document.getElementById("checks");
if (checks) {
  for (const heading of checks.tHead.rows[0].cells) heading.addEventListener("click", () => sortBy(checks, heading));
  for (const id of ["filter", "verdict"]) document.getElementById(id).addEventListener("input", () => filter(checks));
  checks.tBodies[0].addEventListener("click", (event) => {
    if (!event.target.closest("a")) event.target.closest("tr").querySelector("a")?.click();
  });
  filter(checks);
}
document.addEventListener("click", (event) => reveal(event.target.closest("a")?.hash ?? ""));
addEventListener("hashchange", () => reveal(location.hash));
reveal(location.hash);
