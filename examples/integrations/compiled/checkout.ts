// `npm run compile` turns this into checkout.generated.js, which the page and the server import.
import * as s from "proviso";

const text = s.string().max(80).optional();

export const Checkout = s
  .object({
    name: s.string().max(80).messages({ required: "Enter your name" }),
    email: s.string().format("email", "Enter an address like name@example.com").optional(),
    phone: s
      .string()
      .pattern(/^\+?[\d ]{6,}$/)
      .optional(),
    delivery: s.enum(["pickup", "courier"]).label("Delivery"),
    street: text.label("Street"),
    city: text.label("City"),
    postcode: s.string().min(3).max(10).optional(),
    company: text.label("Company"),
    vatNumber: text.label("VAT number"),
    quantity: s.integer().min(1).max(99).default(1),
    gift: s.boolean().default(false),
    note: s.string().max(500).optional(),
  })
  .atLeastOneOf(["email", "phone"])
  .requireTogether(["company", "vatNumber"])
  .ifThen({ delivery: "courier" }, ["street", "city"])
  .absentWhen([""])
  .strip();
