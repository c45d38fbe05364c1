// The schema that every example shares.
import * as s from "proviso";

export const Order = s
  .object({
    email: s.string().format("email").optional(),
    phone: s.string().min(6).optional(),
    delivery: s.enum(["pickup", "courier"]),
    store: s.string().optional(),
    address: s.string().optional(),
    quantity: s.integer().min(1).default(1),
  })
  .atLeastOneOf(["email", "phone"])
  .switchOn("delivery", {
    pickup: { store: s.present, address: s.absent },
    courier: { address: s.present, store: s.absent },
  })
  .strict();

export type Order = s.Infer<typeof Order>;

/** The tag narrows the order: neither `store` nor `address` needs a check for `undefined`. */
export function confirm(order: Order): string {
  const place: string = order.delivery === "pickup" ? order.store : order.address;
  return `${order.quantity} to ${place}`;
}
