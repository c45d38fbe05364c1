// The order as a customer fills it in. Both forms read it from text, so neither converts a field.
import * as s from "proviso";
import { confirm, Order } from "../order.js";

const { shape } = Order;

export const OrderForm = s.fromText(
  Order.extend({
    email: s
      .string()
      .format("email", "Enter an address like name@example.com")
      .optional()
      .label("Email"),
    phone: s.string().min(6, "Enter the whole number").optional().label("Phone"),
    delivery: shape.delivery.label("Delivery"),
    store: shape.store.label("Store"),
    address: shape.address.label("Address"),
    quantity: shape.quantity.label("Quantity").messages({ type: "Enter a whole number" }),
    gift: s.boolean(),
  }),
  { trim: true },
);

export const receipt = (order: s.Infer<typeof OrderForm>): string =>
  confirm(order) + (order.gift ? ", as a gift" : "");
