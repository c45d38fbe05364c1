import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { useState, type ReactElement } from "react";
import { createRoot } from "react-dom/client";
import { useForm } from "react-hook-form";
import { schema, type Checkout } from "./checkout.generated.js";

const LABELS = {
  name: "Name",
  email: "Email",
  street: "Street",
  city: "City",
  company: "Company",
  vatNumber: "VAT number",
} as const;

/** The rules narrow the compiled type too. */
const receipt = (order: Checkout): string =>
  `${order.quantity} for ${order.delivery === "courier" ? order.city.toUpperCase() : "pickup"}`;

function Page(): ReactElement {
  const [confirmation, setConfirmation] = useState("");
  const { register, handleSubmit, formState } = useForm({
    resolver: standardSchemaResolver(schema),
    defaultValues: { delivery: "courier" },
  });
  return (
    <form noValidate onSubmit={handleSubmit((order) => setConfirmation(receipt(order)))}>
      <h1>Checkout</h1>
      {(Object.keys(LABELS) as (keyof typeof LABELS)[]).map((name) => (
        <p key={name}>
          <label htmlFor={name}>{LABELS[name]}</label>
          <input id={name} {...register(name)} />
          <small>{formState.errors[name]?.message}</small>
        </p>
      ))}
      <button>Check out</button>
      <output>{confirmation}</output>
    </form>
  );
}

createRoot(document.querySelector("main")!).render(<Page />);
