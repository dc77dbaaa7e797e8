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

class Refusal extends Error {
  /** @param {{ message: string, fields: Record<string, string[]> }} reply */
  constructor({ message, fields }) {
    super(message);
    this.fields = fields;
  }
}

/**
 * @param {string} address
 * @param {string} purpose
 * @param {RequestInit} [request]
 */
async function ask(address, purpose, request) {
  const response = await fetch(address, { ...request, headers: { [SCRIPT_HEADER]: purpose } }).catch(() => null);
  if (response?.ok) return response;
  const refusal = await response?.json().catch(() => null);
  if (refusal?.message) throw new Refusal(refusal);
  throw new Error(request?.method ? "No answer came, so this may or may not be done. Look before you send it again." : "Dunlin does not answer.");
}

/**
 * The server names a field as the API does, such as `prices.0.price`. The form's own name is a part of that.
 * @param {HTMLFormElement} form
 * @param {string} path
 */
function fieldAt(form, path) {
  const parts = path.split(".");
  const names = parts.flatMap((_, start) => [parts.slice(start).join("."), parts[start]]).sort((one, other) => other.length - one.length);
  const fields = [...form.querySelectorAll("label > [name]")];
  return names.map((name) => fields.find((field) => field.getAttribute("name") === name)).find(Boolean);
}

/** @param {HTMLFormElement} form */
function clearProblems(form) {
  form.querySelectorAll(".problem").forEach((note) => note.remove());
  form.querySelectorAll("[aria-invalid]").forEach((field) => field.removeAttribute("aria-invalid"));
}

/**
 * Each stands beside its field. What has no field goes to `place`.
 * @param {HTMLFormElement} form
 * @param {Error} error
 * @param {Element | null} place
 */
function showProblems(form, error, place) {
  clearProblems(form);
  const problems = Object.entries(error instanceof Refusal ? error.fields : {});
  const others = problems.length ? [] : [error.message];
  for (const [path, texts] of problems) {
    const field = fieldAt(form, path);
    const words = path.replace(/\.\d+/g, "").replace(/[._]/g, " ");
    if (!field) others.push(`${words[0].toUpperCase()}${words.slice(1)}: ${texts.join(" ")}`);
    field?.setAttribute("aria-invalid", "true");
    field?.parentElement?.append(Object.assign(document.createElement("span"), { className: "problem", textContent: texts.join(" ") }));
  }
  showProblem(place, others.join(" "));
}

/** @type {{ address: string, title: string, body: HTMLElement } | null} The page that led to a preview, with what was typed. */
let beforePreview = null;

/** @param {HTMLFormElement} form */
async function send(form) {
  const data = new FormData(form);
  const body = form.enctype === "multipart/form-data" ? data : encoded(data);
  const isPost = form.getAttribute("method") === "post";
  const response = await (isPost ? ask(form.getAttribute("action") ?? "", "form", { method: "POST", body }) : ask(`?${body}`, "form"));
  const page = await parsed(response);
  if (!page.getElementById("main")) return location.assign(response.url);
  clearProblems(form);
  showProblem(form.querySelector("[role=alert]"), "");
  const preview = response.headers.get("content-location");
  beforePreview = preview ? { address: location.href, title: document.title, body: document.body } : null;
  const address = preview ?? (response.redirected || !isPost ? response.url : location.href);
  if (address !== location.href) history.pushState(null, "", address);
  document.title = page.title;
  document.body.replaceWith(page.body);
  document.getElementById("main")?.focus();
  scrollTo(0, 0);
}

function goBack() {
  if (beforePreview?.address !== location.href) return location.hash || location.reload();
  document.title = beforePreview.title;
  document.body.replaceWith(beforePreview.body);
  beforePreview = null;
  const dialog = document.querySelector("dialog[open]");
  dialog?.removeAttribute("open");
  if (dialog instanceof HTMLDialogElement) dialog.showModal();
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
  return hasSelection || part.matches(".filters, :has(:active, dialog[open], details[open], form[inert])");
}

/**
 * The fresh part is scrolled as far as the shown one, and the keyboard stays on the same link or button.
 * @param {Element} shown
 * @param {Element} fresh
 */
function replace(shown, fresh) {
  const controls = (/** @type {Element} */ part) => [...part.querySelectorAll("a, button, summary, [tabindex]")];
  const key = (/** @type {Element | null} */ control) => control?.getAttribute("href") ?? control?.closest("form")?.getAttribute("action") ?? control?.textContent;
  const focused = shown.contains(document.activeElement) ? key(document.activeElement) : null;
  const scrolled = shown.querySelector(".scrolls")?.scrollLeft ?? 0;
  shown.replaceWith(fresh);
  fresh.querySelector(".scrolls")?.scrollTo(scrolled, 0);
  const same = controls(fresh).find((control) => key(control) === focused);
  if (same instanceof HTMLElement) same.focus({ preventScroll: true });
}

async function refresh() {
  const blocks = document.querySelector("#blocks[data-live]");
  if (!blocks || document.hidden) return;
  const page = await parsed(await ask(location.href, "refresh"));
  const freshBlocks = page.getElementById("blocks");
  if (!freshBlocks) return location.reload();
  if (!blocks.isConnected) return;
  const [shown, fresh] = [partsOf(document), partsOf(page)];
  if (shown.length === fresh.length) {
    const hasNews = (/** @type {Element} */ part, /** @type {number} */ place) => part.textContent !== fresh[place].textContent;
    shown.forEach((part, place) => hasNews(part, place) && !isInUse(part) && replace(part, fresh[place]));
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
  const fresh = partsOf(await parsed(await ask(address, "refresh")));
  if (turn !== latestCalculation || !form.isConnected) return;
  const shown = partsOf(document);
  const afterForm = shown.indexOf(form) + 1;
  shown[0].replaceWith(fresh[0]);
  shown.slice(afterForm).forEach((part) => part.remove());
  form.after(...fresh.slice(afterForm));
  history.replaceState(null, "", address);
  clearProblems(form);
  showProblem(document.getElementById("stale"), "");
}

document.addEventListener("input", (event) => {
  const form = event.target instanceof Element && event.target.closest(".calculator");
  if (!(form instanceof HTMLFormElement)) return;
  calculate(form).catch((error) => showProblems(form, error, document.getElementById("stale")));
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
    return showProblem(document.getElementById("problem"), "Your choices have changed. Apply them first.");
  }
  const dialog = document.getElementById(target.dataset.opens ?? "");
  if (dialog instanceof HTMLDialogElement) dialog.showModal();
  if (target.hasAttribute("data-closes")) target.closest("dialog")?.close();
  if (target.hasAttribute("data-back")) history.back();
});

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!(form instanceof HTMLFormElement) || !form.matches("[method=post]:not([data-plain]), .filters")) return;
  event.preventDefault();
  form.inert = true;
  const place = form.querySelector("[role=alert]") ?? document.getElementById("problem");
  send(form)
    .catch((error) => showProblems(form, error, place))
    .finally(() => {
      form.inert = false;
      const wrong = form.querySelector("[aria-invalid]");
      if (wrong instanceof HTMLElement) wrong.focus();
      else place?.scrollIntoView({ block: "nearest" });
    });
});

addEventListener("popstate", goBack);
setTimeout(keepFresh, REFRESH_MILLISECONDS);
