// Starts ePayco's own scripts: its checkout, or making a token of a card.
const { ePayco, jQuery } = /** @type {any} */ (window);

const checkoutButton = document.querySelector("button[data-session]");
if (checkoutButton instanceof HTMLElement) {
  const settings = { sessionId: checkoutButton.dataset.session, type: "standard", test: checkoutButton.dataset.test === "true" };
  checkoutButton.addEventListener("click", () => ePayco.checkout.configure(settings).open());
  checkoutButton.click();
}

const form = document.querySelector("form");
form?.addEventListener("submit", (event) => {
  event.preventDefault();
  ePayco.setPublicKey(form.dataset.key);
  ePayco.token.create(jQuery(form), (/** @type {unknown} */ error, /** @type {string} */ token) => {
    if (error) {
      document.querySelector("[role=alert]")?.removeAttribute("hidden");
    } else {
      form.querySelector("[name=way]")?.setAttribute("value", token);
      form.submit();
    }
  });
});
