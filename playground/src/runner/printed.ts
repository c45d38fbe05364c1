// Gathers what the code prints, and what it throws where no caller catches it.
import { shortened, shown } from "./shown.js";

const MAX_LINES = 100;

export const printed: string[] = [];

function print(...values: unknown[]): void {
  if (printed.length >= MAX_LINES) return void (printed[MAX_LINES] = "(more is left out)");
  printed.push(
    shortened(values.map((one) => (typeof one === "string" ? one : shown(one))).join(" ")),
  );
}

export function gatherPrinted(): void {
  for (const method of ["log", "info", "warn", "error", "debug", "dir", "table"] as const)
    console[method] = print;
  addEventListener(
    "unhandledrejection",
    (event) => (event.preventDefault(), print("Uncaught", event.reason)),
  );
  addEventListener("error", (event) => (event.preventDefault(), print("Uncaught", event.error)));
}
