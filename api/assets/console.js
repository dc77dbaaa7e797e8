// Opens dialogs, sends their forms without losing what was typed, and keeps live pages fresh.

const HEADERS = { "x-dunlin-script": "1" };
const REFRESH_MILLISECONDS = 2000;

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
  const response = await fetch(form.getAttribute("action") ?? "", { method: "POST", headers: HEADERS, body });
  if (!response.ok) throw new Error(await response.text());
  const page = await parsed(response);
  if (!page.getElementById("main")) return location.assign(response.url);
  if (response.redirected && response.url !== location.href) history.pushState(null, "", response.url);
  document.title = page.title;
  document.body.replaceWith(page.body);
  scrollTo(0, 0);
}

/** @param {FormData} data */
function encoded(data) {
  return new URLSearchParams([...data].map(([name, value]) => [name, String(value)]));
}

async function refresh() {
  const blocks = document.getElementById("blocks");
  const isInUse = () => document.querySelector("dialog[open], #blocks :focus") || String(getSelection());
  if (!blocks?.hasAttribute("data-live") || document.hidden || isInUse()) return;
  const response = await fetch(location.href, { headers: HEADERS });
  if (!response.ok) throw new Error(await response.text());
  const fresh = (await parsed(response)).getElementById("blocks");
  if (!fresh) return location.reload();
  if (!isInUse()) blocks.replaceWith(fresh);
  showProblem(document.getElementById("stale"), "");
}

async function keepFresh() {
  await refresh().catch((error) => showProblem(document.getElementById("stale"), `Not up to date. ${error.message}`));
  setTimeout(keepFresh, REFRESH_MILLISECONDS);
}

document.addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLElement)) return;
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
    .catch((error) => showProblem(place, error.message))
    .finally(() => (form.inert = false));
});

addEventListener("popstate", () => location.hash || location.reload());
setTimeout(keepFresh, REFRESH_MILLISECONDS);
