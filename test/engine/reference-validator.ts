// The 2020-12 keywords as the specification words them, with no shortcuts and none of the engine's code.

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const canonical = (value) =>
  Array.isArray(value)
    ? `[${value.map(canonical)}]`
    : isObject(value)
      ? `{${Object.keys(value)
          .sort()
          .map((key) => JSON.stringify(key) + canonical(value[key]))}}`
      : JSON.stringify(value);
const hasType = (value, type) =>
  ({
    null: value === null,
    integer: Number.isInteger(value),
    array: Array.isArray(value),
    object: isObject(value),
  })[type] ?? typeof value === type;
const matches = (pattern, text) => new RegExp(pattern, "u").test(text);

/** The keys or indexes that a schema evaluates, or `undefined` if the value fails it. */
export function evaluatedBy(schema, value, root = schema) {
  if (typeof schema === "boolean") return schema ? [] : undefined;
  const has = (name) => Object.hasOwn(schema, name);
  const evaluated = [];
  const checks = [];
  const check = (name, test) => has(name) && checks.push(test(schema[name]));
  const inPlace = (subschema) => {
    const found = evaluatedBy(subschema, value, root);
    evaluated.push(...(found ?? []));
    return !!found;
  };
  const passes = (subschema, part) => !!evaluatedBy(subschema, part, root);
  const each = (keys, subschemaOf) =>
    keys.map((key) => evaluated.push(key) && passes(subschemaOf(key), value[key])).every(Boolean);
  const within = (size, suffix) => {
    check(`min${suffix}`, (limit) => size >= limit);
    check(`max${suffix}`, (limit) => size <= limit);
  };

  check("type", (types) => [types].flat().some((type) => hasType(value, type)));
  check("const", (expected) => canonical(expected) === canonical(value));
  check("enum", (allowed) => allowed.map(canonical).includes(canonical(value)));
  check("$ref", (reference) => inPlace(reference === "#" ? root : root.$defs.shared));
  check("allOf", (all) => all.map(inPlace).every(Boolean));
  check("anyOf", (all) => all.map(inPlace).some(Boolean));
  check("oneOf", (all) => all.filter(inPlace).length === 1);
  check("not", (subschema) => !passes(subschema, value));
  check("if", (condition) => inPlace((inPlace(condition) ? schema.then : schema.else) ?? true));
  if (typeof value === "number") {
    within(value, "imum");
    check("exclusiveMinimum", (limit) => value > limit);
    check("exclusiveMaximum", (limit) => value < limit);
    check("multipleOf", (divisor) => value % divisor === 0);
  } else if (typeof value === "string") {
    within([...value].length, "Length");
    check("pattern", (pattern) => matches(pattern, value));
  } else if (Array.isArray(value)) {
    const indexes = [...value.keys()];
    within(value.length, "Items");
    check(
      "uniqueItems",
      (isDemanded) => !isDemanded || new Set(value.map(canonical)).size === value.length,
    );
    check("prefixItems", (all) => each(indexes.slice(0, all.length), (index) => all[index]));
    check("items", (subschema) => each(indexes.slice(schema.prefixItems?.length), () => subschema));
    check("contains", (subschema) => {
      const found = indexes.filter((index) => passes(subschema, value[index]));
      evaluated.push(...found);
      return (
        found.length >= (schema.minContains ?? 1) &&
        found.length <= (schema.maxContains ?? Infinity)
      );
    });
    check("unevaluatedItems", (subschema) =>
      each(
        indexes.filter((index) => !evaluated.includes(index)),
        () => subschema,
      ),
    );
  } else if (isObject(value)) {
    const keys = Object.keys(value);
    const isPresent = (key) => keys.includes(key);
    const isDeclared = (key) => Object.hasOwn(schema.properties ?? {}, key);
    const isMatched = (key) =>
      Object.keys(schema.patternProperties ?? {}).some((pattern) => matches(pattern, key));
    within(keys.length, "Properties");
    check("required", (needed) => needed.every(isPresent));
    check("dependentRequired", (all) =>
      Object.keys(all)
        .filter(isPresent)
        .every((key) => all[key].every(isPresent)),
    );
    check("dependentSchemas", (all) =>
      Object.keys(all)
        .filter(isPresent)
        .every((key) => inPlace(all[key])),
    );
    check("propertyNames", (subschema) => keys.every((key) => passes(subschema, key)));
    check("properties", (all) => each(keys.filter(isDeclared), (key) => all[key]));
    check("patternProperties", (all) =>
      Object.keys(all).every((pattern) =>
        each(
          keys.filter((key) => matches(pattern, key)),
          () => all[pattern],
        ),
      ),
    );
    check("additionalProperties", (subschema) =>
      each(
        keys.filter((key) => !isDeclared(key) && !isMatched(key)),
        () => subschema,
      ),
    );
    check("unevaluatedProperties", (subschema) =>
      each(
        keys.filter((key) => !evaluated.includes(key)),
        () => subschema,
      ),
    );
  }
  return checks.every(Boolean) ? evaluated : undefined;
}
