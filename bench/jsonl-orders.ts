const text = { type: "string", minLength: 1, maxLength: 200 };
const closed = (properties: object, required = Object.keys(properties)): object => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});

const statuses = ["placed", "paid", "shipped", "cancelled"];
const cities = ["Lisbon", "Zürich", "Osaka", "Nairobi", "São Paulo", "Toronto", "Leeds"];

/** Every value of a record is constrained, and three rules tie its keys together. */
export const orderSchema = {
  ...closed(
    {
      id: { type: "string", pattern: "^ord_[0-9a-z]+$" },
      placedAt: text,
      status: { enum: statuses },
      customer: closed({ id: { type: "integer", minimum: 1 }, name: text, email: text }),
      items: {
        type: "array",
        minItems: 1,
        items: closed({
          sku: text,
          quantity: { type: "integer", minimum: 1 },
          price: { type: "number", exclusiveMinimum: 0 },
        }),
      },
      address: closed({ street: text, city: text }),
      pickupPoint: text,
      carrier: text,
      trackingUrl: text,
      gift: { type: "boolean" },
    },
    ["id", "placedAt", "status", "customer", "items"],
  ),
  oneOf: [{ required: ["address"] }, { required: ["pickupPoint"] }],
  dependentRequired: { carrier: ["trackingUrl"], trackingUrl: ["carrier"] },
  if: { properties: { status: { const: "shipped" } }, required: ["status"] },
  then: { required: ["carrier"] },
};

/** Valid orders, the same on every run. */
export function orderLines(amount: number): string[] {
  let seed = 1;
  const below = (limit: number): number => (seed = (seed * 48271) % 2147483647) % limit;
  const word = (): string => below(2 ** 30).toString(36);
  return Array.from({ length: amount }, () => {
    const status = statuses[below(statuses.length)];
    return JSON.stringify({
      id: `ord_${word()}${word()}`,
      placedAt: new Date(1.7e12 + below(1e9) * 31).toISOString(),
      status,
      customer: { id: 1 + below(1e6), name: `${word()} ${word()}`, email: `${word()}@example.com` },
      items: Array.from({ length: 1 + below(3) }, () => ({
        sku: `SKU-${below(5000)}`,
        quantity: 1 + below(5),
        price: (1 + below(20_000)) / 100,
      })),
      ...(below(4) > 0
        ? {
            address: {
              street: `${below(200)} ${word()} Street`,
              city: cities[below(cities.length)],
            },
          }
        : { pickupPoint: `locker-${below(300)}` }),
      ...(status === "shipped" && {
        carrier: "post",
        trackingUrl: `https://example.com/t/${word()}`,
      }),
      gift: below(10) === 0,
    });
  });
}
