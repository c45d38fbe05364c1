import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import type * as s from "proviso";
import { useState, type ReactElement } from "react";
import { createRoot } from "react-dom/client";
import { useForm } from "react-hook-form";
import { confirm, Order } from "../order.js";

// An empty input holds "", which is present. As `undefined`, it is absent.
const asText = (text: string): string | undefined => (text === "" ? undefined : text);
const asNumber = (text: string): number | undefined => (text === "" ? undefined : Number(text));

function OrderForm(): ReactElement {
  const [confirmation, setConfirmation] = useState("");
  const { register, handleSubmit, watch, formState } = useForm<
    s.Input<typeof Order>,
    unknown,
    Order
  >({
    resolver: standardSchemaResolver(Order),
    // A field that is hidden again takes its value with it.
    shouldUnregister: true,
  });
  const { errors } = formState;

  const field = (name: keyof Order, label: string): ReactElement => (
    <p key={name}>
      <label htmlFor={name}>{label}</label>
      <input
        id={name}
        aria-invalid={name in errors}
        aria-describedby={`${name}-message`}
        {...register(name, { setValueAs: name === "quantity" ? asNumber : asText })}
      />
      <small id={`${name}-message`}>{errors[name]?.message}</small>
    </p>
  );

  return (
    <form noValidate onSubmit={handleSubmit((order) => setConfirmation(confirm(order)))}>
      <h1>Order</h1>
      {field("email", "Email")}
      {field("phone", "Phone")}
      {/* A rule that blames no one key reports at the object. */}
      <small role="alert">{errors.root?.message}</small>
      <p>
        <label htmlFor="delivery">Delivery</label>
        <select id="delivery" {...register("delivery")}>
          <option value="pickup">Pick up</option>
          <option value="courier">Courier</option>
        </select>
      </p>
      {watch("delivery") === "courier" ? field("address", "Address") : field("store", "Store")}
      {field("quantity", "Quantity")}
      <button>Place order</button>
      <output>{confirmation}</output>
    </form>
  );
}

createRoot(document.querySelector("main")!).render(<OrderForm />);
