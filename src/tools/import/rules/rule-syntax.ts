import { BOOLEAN, kindOf, NULL, type JsonScalar } from "../../../engine/index.js";
import type { Group } from "../../../rules/index.js";
import { accepts } from "../plain/facts.js";
import { hasAny, IN_PLACE, resolved } from "../plain/plain.js";
import { call, everyPart, literal, map, quoted, type Call, type Syntax } from "../syntax/syntax.js";
import { writeClause } from "./clause-syntax.js";
import { and, opposite, type Clause, type Need } from "./clause.js";
import { cannotHold, kindsOfField, trimmed, valuesOfField } from "./field.js";
import type { Field, Fields } from "./field.js";
import type { Case, FoundRule, Implication, Switch } from "./rule.js";
import type { Translator } from "./translator.js";

/** Whether `switchOn` would read the value's text as that value and no other. */
function isTag(value: JsonScalar, field: Field): boolean {
  const text = String(value);
  if (!/^(?:true|false|null)$/.test(text) && String(Number(text)) !== text) return true;
  const declared = resolved(field.schema);
  if (hasAny(declared, [...IN_PLACE, "unevaluatedItems"])) return false;
  if (declared.enum)
    return declared.enum.every((other) => other === value || String(other) !== text);
  const isLiteral = (kindOf(value) & (BOOLEAN | NULL)) !== 0;
  return (
    declared.type !== undefined &&
    (isLiteral || (typeof value === "string" && declared.type.join() === "string"))
  );
}

const needOf = ({ values, orAbsent }: Omit<Case, "clause">): Need => ({
  required: !orAbsent,
  schemas: [{ enum: values }],
});

/** The same as a list of `ifThen`, which can name any value, and absence. */
function spelledOut({ key, cases, otherwise }: Switch): Implication[] {
  const anyTag = needOf({
    values: cases.flatMap(({ values }) => values),
    orAbsent: cases.some(({ orAbsent }) => orAbsent),
  });
  const rules: Implication[] = cases.map((one) => ({
    code: "ifThen",
    when: new Map([[key, needOf(one)]]),
    then: one.clause,
  }));
  rules.push({
    code: "ifThen",
    when: new Map([[key, opposite(anyTag)]]),
    then: otherwise ?? new Map([[key, anyTag]]),
  });
  return rules.filter(({ then }) => then.size > 0);
}

/** Less the values that the key can never hold, which the builder would refuse. */
function fitted(rule: Switch, field: Field): Switch {
  const isPossible = (value: JsonScalar): boolean =>
    (kindOf(value) & kindsOfField(field)) !== 0 && accepts(field.schema, value);
  const cases = rule.cases.map((one) => ({
    ...one,
    values: one.values.filter(isPossible),
    orAbsent: one.orAbsent && !field.required,
  }));
  return { ...rule, cases: cases.filter(({ values, orAbsent }) => values.length > 0 || orAbsent) };
}

/** No tag names absence, so the case that takes it in becomes `otherwise`, if that is free. */
function withAbsenceAsOtherwise(rule: Switch, field: Field): Switch {
  const { key, cases, otherwise } = rule;
  const open = cases.find(({ orAbsent }) => orAbsent);
  if (!open || otherwise || cases.length < 2) return rule;
  const tags = cases.flatMap(({ values }) => values);
  const isExhaustive = valuesOfField(field)?.every((value) => tags.includes(value));
  return {
    ...rule,
    cases: cases.filter((one) => one !== open),
    otherwise: isExhaustive ? open.clause : and(new Map([[key, needOf(open)]]), open.clause),
  };
}

const writeGroups = (groups: readonly Group[]): Syntax =>
  literal(groups.map((group) => (group.length === 1 ? group[0] : group)));

function writeRule(rule: FoundRule, fields: Fields, translator: Translator): Call[] {
  const clause = (given: Clause): Syntax => writeClause(trimmed(given, fields), fields, translator);
  const finish = (args: Syntax[], option?: string, value?: Clause): Call[] => {
    const options: [string, Syntax][] = value ? [[option!, clause(value)]] : [];
    if (rule.name !== undefined) options.push(["name", literal(rule.name)]);
    return [call(rule.code, ...args, ...(options.length > 0 ? [map(options)] : []))];
  };
  switch (rule.code) {
    case "dependentRequired":
      return finish([literal(Object.fromEntries(rule.dependencies))]);
    case "ifThen": {
      const { when, then, otherwise } = rule;
      if (!otherwise && (cannotHold(when, fields) || trimmed(then, fields).size === 0)) return [];
      // A condition that the shape makes certain is left as it was stated.
      const isCertain = trimmed(when, fields).size === 0;
      const condition = isCertain ? writeClause(when, fields, translator) : clause(when);
      return finish([condition, clause(then)], "else", otherwise);
    }
    case "switchOn": {
      const field = fields.get(rule.key)!;
      const possible = withAbsenceAsOtherwise(fitted(rule, field), field);
      const { key, cases, otherwise } = possible;
      if (
        cases.length === 0 ||
        cases.some(
          ({ values, orAbsent }) => orAbsent || !values.every((value) => isTag(value, field)),
        )
      ) {
        return spelledOut(possible).flatMap((one) => writeRule(one, fields, translator));
      }
      const entries = cases.flatMap((one) =>
        one.values.map((value) => [String(value), clause(one.clause)] as const),
      );
      return finish([literal(key), map(entries)], "otherwise", otherwise);
    }
    default:
      return finish(["keys" in rule ? literal(rule.keys) : writeGroups(rule.groups)]);
  }
}

/** A rule has no description, so what the document says of it becomes a comment. */
export function ruleCalls(rule: FoundRule, fields: Fields, translator: Translator): Call[] {
  const calls = writeRule(rule, fields, translator);
  const said = new Set(
    calls
      .flatMap(({ args }) => args.flatMap(everyPart))
      .map((part) => part.kind === "token" && part.text),
  );
  const comments = rule.remarks?.filter((remark) => !said.has(quoted(remark)));
  return calls.map((one, index) => (index === 0 ? { ...one, comments } : one));
}
