// Opens dialogs, sends their forms without losing what was typed, and keeps live pages fresh.

const SCRIPT_HEADER = "x-dunlin-script";
const REFRESH_MILLISECONDS = 2000;
const TYPING_MILLISECONDS = 200;

/** @param {Response} response */
async function parsed(response) {
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

/**
 * @param {Element | null} place
 * @param {string} text
 */
function showProblem(place, text) {
  if (place instanceof HTMLElement) {
    place.textContent = text;
    place.hidden = !text;
  }
}

/** @param {HTMLFormElement} form */
async function send(form) {
  const data = new FormData(form);
  const body = form.enctype === "multipart/form-data" ? data : encoded(data);
  const headers = { [SCRIPT_HEADER]: "form" };
  const response = await fetch(form.getAttribute("action") ?? "", { method: "POST", headers, body });
  if (!response.ok) throw new Error(await response.text());
  const page = await parsed(response);
  if (!page.getElementById("main")) return location.assign(response.url);
  if (response.redirected && response.url !== location.href) history.pushState(null, "", response.url);
  document.title = page.title;
  document.body.replaceWith(page.body);
  document.getElementById("main")?.focus();
  scrollTo(0, 0);
}

/** @param {FormData} data */
function encoded(data) {
  return new URLSearchParams([...data].map(([name, value]) => [name, String(value)]));
}

/** @param {Document} page */
function partsOf(page) {
  return [...page.querySelectorAll("main > header, #blocks > *")];
}

/** @param {Element} part */
function isInUse(part) {
  const selection = getSelection();
  const hasSelection = String(selection) && part.contains(selection?.anchorNode ?? null);
  return hasSelection || part.matches(".filters, :has(:active, :focus-visible, dialog[open], details[open], form[inert])");
}

async function refresh() {
  const blocks = document.querySelector("#blocks[data-live]");
  if (!blocks || document.hidden) return;
  const response = await fetch(location.href, { headers: { [SCRIPT_HEADER]: "refresh" } });
  if (!response.ok) throw new Error(await response.text());
  const page = await parsed(response);
  const freshBlocks = page.getElementById("blocks");
  if (!freshBlocks) return location.reload();
  if (!blocks.isConnected) return;
  const [shown, fresh] = [partsOf(document), partsOf(page)];
  if (shown.length === fresh.length) {
    const hasNews = (/** @type {Element} */ part, /** @type {number} */ place) => part.textContent !== fresh[place].textContent;
    shown.forEach((part, place) => hasNews(part, place) && !isInUse(part) && part.replaceWith(fresh[place]));
  } else if (!document.querySelector("dialog[open], .filters :focus")) {
    shown[0].replaceWith(fresh[0]);
    blocks.replaceWith(freshBlocks);
  }
  showProblem(document.getElementById("stale"), "");
}

async function keepFresh() {
  await refresh().catch((error) => showProblem(document.getElementById("stale"), `Not up to date. ${error.message}`));
  setTimeout(keepFresh, REFRESH_MILLISECONDS);
}

let latestCalculation = 0;

/**
 * Draws the page again for what is typed, and leaves the form itself alone.
 * @param {HTMLFormElement} form
 */
async function calculate(form) {
  const [turn, address] = [++latestCalculation, `?${encoded(new FormData(form))}`];
  // The header's button carries the values of the last calculation.
  document.querySelector("main > header")?.setAttribute("inert", "");
  await new Promise((resolve) => setTimeout(resolve, TYPING_MILLISECONDS));
  if (turn !== latestCalculation) return;
  const response = await fetch(address, { headers: { [SCRIPT_HEADER]: "refresh" } });
  if (!response.ok) throw new Error(await response.text());
  const [header, , ...results] = partsOf(await parsed(response));
  if (turn !== latestCalculation || !form.isConnected) return;
  const [shownHeader, , ...shown] = partsOf(document);
  shownHeader.replaceWith(header);
  shown.forEach((part) => part.remove());
  form.after(...results);
  history.replaceState(null, "", address);
  showProblem(document.getElementById("stale"), "");
}

document.addEventListener("input", (event) => {
  const form = event.target instanceof Element && event.target.closest(".calculator");
  if (!(form instanceof HTMLFormElement)) return;
  calculate(form).catch((error) => showProblem(document.getElementById("stale"), `Not up to date. ${error.message}`));
});

/** @param {Element} field */
function isChanged(field) {
  if (field instanceof HTMLInputElement) return field.value !== field.defaultValue;
  if (!(field instanceof HTMLSelectElement)) return false;
  return field.selectedIndex !== Math.max(0, [...field.options].findIndex((option) => option.defaultSelected));
}

document.addEventListener("click", (event) => {
  const target = event.target;
  if (!(target instanceof HTMLElement)) return;
  if (target.matches("[data-filtered], .filtered") && [...document.querySelectorAll(".filters [name]")].some(isChanged)) {
    event.preventDefault();
    return showProblem(document.getElementById("problem"), "The filters have changed. Apply them first.");
  }
  const dialog = document.getElementById(target.dataset.opens ?? "");
  if (dialog instanceof HTMLDialogElement) dialog.showModal();
  if (target.hasAttribute("data-closes")) target.closest("dialog")?.close();
});

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!(form instanceof HTMLFormElement) || form.getAttribute("method") !== "post") return;
  if (form.hasAttribute("data-plain")) return;
  event.preventDefault();
  form.inert = true;
  const place = form.querySelector("[role=alert]") ?? document.getElementById("problem");
  send(form)
    .catch((error) => {
      showProblem(place, error.message);
      place?.scrollIntoView({ block: "nearest" });
    })
    .finally(() => (form.inert = false));
});

addEventListener("popstate", () => location.hash || location.reload());
setTimeout(keepFresh, REFRESH_MILLISECONDS);
