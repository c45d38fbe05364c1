// Reads an issue's params as a claim about values, sharing no code with what made them.
import * as s from "proviso";

const isContainer = (value) => typeof value === "object" && value !== null;
const isObject = (value) => isContainer(value) && !Array.isArray(value);

export const valueAt = (value, path) =>
  path.reduce(
    (at, key) => (isContainer(at) && Object.hasOwn(at, key) ? at[key] : undefined),
    value,
  );

const compiled = new Map();
function accepts(document, value) {
  const text = JSON.stringify(document);
  if (!compiled.has(text)) compiled.set(text, s.fromJsonSchema(document));
  return compiled.get(text).is(value);
}

// Verdicts have three values: `undefined` is where the words do not say, as whether "x" is at least 1.
const not = (verdict) => (verdict === undefined ? undefined : !verdict);
const all = (verdicts) =>
  verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
const any = (verdicts) => not(all(verdicts.map(not)));

function typeJudgedBy(code) {
  if (/Length|pattern/.test(code)) return "string";
  if (/Items/.test(code)) return "array";
  return /Properties/.test(code) ? "object" : "number";
}

const meetsAll = (demands, value) =>
  demands.length > 0 ? all(demands.map((demand) => meets(demand, value))) : undefined;

function meets({ code, params }, value) {
  if (code === "required" && !params.keys) return value !== undefined;
  const isOtherKey = /^(additional|unevaluated)Properties$/.test(code);
  if ((code === "not" && !params.forbidden) || (isOtherKey && !params.keys)) {
    return value === undefined;
  }
  if (value === undefined) return undefined;
  const has = (key) => valueAt(value, [key]) !== undefined;
  if (code === "required") return isObject(value) ? params.keys.every(has) : undefined;
  if (isOtherKey) return isContainer(value) ? !params.keys.some(has) : undefined;
  if (code === "not") return not(meetsAll(params.forbidden, value));
  if (code === "type") return accepts({ type: params.expected }, value);
  if (params.allowed) return accepts({ enum: params.allowed }, value);
  if (params.unmet) {
    return all(params.unmet.map(({ path, demands }) => meetsAll(demands, valueAt(value, path))));
  }
  if (params.alternatives && !params.matches) {
    return any(params.alternatives.map((demands) => meetsAll(demands, value)));
  }
  const argument = params.limit ?? params.factor ?? params.pattern;
  if (argument === undefined || code === "items" || params.extraOnly) return undefined;
  if (!accepts({ type: typeJudgedBy(code) }, value)) return undefined;
  return accepts({ [code]: argument }, value);
}

function holds({ path, demands, orAbsent }, object) {
  // A condition on a key speaks of objects only.
  const holders = path.map((_, end) => valueAt(object, path.slice(0, end)));
  const isOther = (at, step) =>
    at !== undefined && !(/^\d/.test(path[step]) ? isContainer : isObject)(at);
  if (holders.some(isOther)) return undefined;
  const value = valueAt(object, path);
  if (value !== undefined) return meetsAll(demands, value);
  return !!orAbsent || meetsAll(demands, value) === true;
}

export const statesReason = ({ params }) =>
  params.conditions ? params.conditions.length > 0 : "because" in params;

/** Whether the stated conditions hold of the object that their paths start at. */
export function applies({ params: { conditions = [], unless, exceptions = [] } }, object) {
  const holdAll = (list) => all(list.map((condition) => holds(condition, object)));
  const main = holdAll(conditions);
  return all([unless ? not(main) : main, ...exceptions.map((list) => not(holdAll(list)))]);
}

/** Whether the value has the fault that the issue reports. */
export function breaks({ code, path, params }, value) {
  const holderPath = params.problem === "none" ? path : path.slice(0, -1);
  const holder = valueAt(value, holderPath);
  const has = (key) => valueAt(holder, [key]) !== undefined;
  const isHeld = (step, end) =>
    (typeof step === "number" ? Array.isArray : isObject)(valueAt(value, path.slice(0, end)));
  if (!path.every(isHeld) || (params.problem && !isObject(holder))) return false;
  if (params.problem === "none") return !params.groups.some((group) => group.every(has));
  if (params.problem === "missing") return has(params.because) && !has(params.key);
  if (params.problem === "conflict") return has(params.other) && has(params.key);
  return meets(params.demand ?? { code, params }, valueAt(value, path)) === false;
}
