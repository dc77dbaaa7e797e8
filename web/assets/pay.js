// Without a script or a clipboard, a tap on the text still selects all of it.
for (const button of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("code + button"))) {
  button.hidden = !navigator.clipboard;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(button.previousElementSibling?.textContent ?? "");
    button.dataset.done = "";
  });
}
