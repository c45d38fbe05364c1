import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { useState, type ReactElement } from "react";
import { createRoot } from "react-dom/client";
import { useForm } from "react-hook-form";
import { OrderForm, receipt } from "./order-form.js";

function Page(): ReactElement {
  const [confirmation, setConfirmation] = useState("");
  const { register, handleSubmit, watch, formState } = useForm({
    resolver: standardSchemaResolver(OrderForm),
    // A field that is hidden again takes its value with it.
    shouldUnregister: true,
  });
  const { errors } = formState;

  const field = (name: string, label: string): ReactElement => (
    <p key={name}>
      <label htmlFor={name}>{label}</label>
      <input
        id={name}
        aria-invalid={name in errors}
        aria-describedby={`${name}-message`}
        {...register(name)}
      />
      <small id={`${name}-message`}>{errors[name]?.message?.toString()}</small>
    </p>
  );

  return (
    <form noValidate onSubmit={handleSubmit((order) => setConfirmation(receipt(order)))}>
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
      <p>
        <label>
          <input type="checkbox" {...register("gift")} /> Gift
        </label>
      </p>
      <button>Place order</button>
      <output>{confirmation}</output>
    </form>
  );
}

createRoot(document.querySelector("main")!).render(<Page />);
