// The same form without any script: the browser posts it, and the server answers with the page.
import { html } from "hono/html";
import { OrderForm, receipt } from "./order-form.js";

/** `sent` is `undefined` on the first visit. `html` escapes all that the visitor typed. */
export async function plainPage(sent?: FormData): Promise<string> {
  const result = sent && OrderForm.validate(sent);
  const issues = result?.valid === false ? result.issues : [];
  const messageAt = (name?: string): string | undefined =>
    issues.find(({ path }) => path[0] === name)?.message;

  const field = (name: string, label: string): ReturnType<typeof html> =>
    html`<p>
      <label for="${name}">${label}</label>
      <input
        id="${name}"
        name="${name}"
        value="${sent?.get(name)}"
        aria-invalid="${String(!!messageAt(name))}"
        aria-describedby="${name}-message"
      />
      <small id="${name}-message">${messageAt(name)}</small>
    </p>`;

  const page = await html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width" />
      <title>Order</title>
      <link rel="stylesheet" href="/style.css" />
      <form method="post">
        <h1>Order</h1>
        ${field("email", "Email")} ${field("phone", "Phone")}
        <small role="alert">${messageAt()}</small>
        <p>
          <label for="delivery">Delivery</label>
          <select id="delivery" name="delivery">
            <option value="pickup">Pick up</option>
            <option value="courier" ${sent?.get("delivery") === "courier" ? "selected" : ""}>
              Courier
            </option>
          </select>
        </p>
        ${field("store", "Store")} ${field("address", "Address")} ${field("quantity", "Quantity")}
        <p>
          <label
            ><input type="checkbox" name="gift" ${sent?.has("gift") ? "checked" : ""} /> Gift</label
          >
        </p>
        <button>Place order</button>
        <output>${result?.valid ? receipt(result.value) : ""}</output>
      </form>
    </html>`;
  return page.toString();
}
