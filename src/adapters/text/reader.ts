// Reads a tree of fields by the types that are declared for them.
import { ARRAY, BOOLEAN, cached, CONTAINER, NULL, OBJECT, setKey } from "../../engine/index.js";
import type { Key, Kinds, Subschema, Validator } from "../../engine/index.js";
import { holdsPassword } from "../../issues/index.js";
import { narrowed, offersChoice } from "./branches.js";
import type { Declared } from "./declared.js";
import { tagOf, unlessBlank, type Field } from "./fields.js";
import { LIMITS, PastLimit } from "./limits.js";
import { isIndex } from "./names.js";
import { ABSENT, shapeless, type Reading } from "./reading.js";
import { readAs, readJson } from "./scalars.js";
import type { Settings } from "./settings.js";

/** `[::1]` and `[draft] notes` are items, but these can only be meant as JSON. */
const PLAINLY_JSON = /^\s*\[\s*["{[]/;

const isFile = (value: unknown): boolean =>
  ["[object File]", "[object Blob]"].includes(tagOf(value));

const givenIn = ({ values }: Field): unknown[] =>
  values.includes(undefined) ? values.filter((value) => value !== undefined) : values;

function objectOf(members: ReadonlyMap<string, Reading>, isBlank: boolean): Reading {
  const value = {};
  for (const [key, member] of members) setKey(value, key, member.value);
  return { value, members, isBlank };
}

export class Reader {
  readonly #validator: Validator;
  readonly #settings: Settings;
  readonly #omitsCheckboxes: boolean;
  /** Each branch of a union reads the members again: unremembered, that doubles at each level. */
  #readings: Map<Declared, Map<Field, Reading>> | undefined;

  constructor(validator: Validator, settings: Settings, omitsCheckboxes: boolean) {
    this.#validator = validator;
    this.#settings = settings;
    this.#omitsCheckboxes = omitsCheckboxes;
  }

  read(field: Field, declared: Declared): Reading {
    if (!this.#readings) return this.#readAfresh(field, declared);
    const readings = cached(this.#readings, declared, () => new Map<Field, Reading>());
    return cached(readings, field, () => this.#readAfresh(field, declared));
  }

  #readAfresh(field: Field, declared: Declared): Reading {
    return field.members ? this.#readNested(field, declared) : this.#readValues(field, declared);
  }

  /** Nothing is read twice until there is a choice to make. */
  #startRemembering(): void {
    this.#readings ??= new Map();
  }

  readonly #passes = (subschema: Subschema, value: unknown): boolean =>
    this.#validator.at(subschema).test(value);

  /** The first that the schema accepts, else the first that could be read, else the first. */
  #best(readings: readonly Reading[], { certain }: Declared): Reading | undefined {
    if (readings.length < 2) return readings[0];
    const read = readings.filter(({ cause }) => !cause);
    if (read.length < 2) return read[0] ?? readings[0];
    return read.find(({ value }) => certain.every((part) => this.#passes(part, value))) ?? read[0];
  }

  #within(field: Field, kind: Kinds, declared: Declared, read: (as: Declared) => Reading): Reading {
    if (!offersChoice(declared)) return read(declared);
    this.#startRemembering();
    return read(narrowed(declared, { field, kind, read, passes: this.#passes }));
  }

  #readNested(field: Field, declared: Declared): Reading {
    const members = field.members!;
    if (givenIn(field).length > 0) {
      const isOnlyValue = [...members.values()].every(isEmpty);
      return isOnlyValue ? this.#readValues(field, declared) : shapeless("conflict");
    }
    const asObject = (): Reading =>
      this.#within(field, OBJECT, declared, (as) => this.#readObject(members, as));
    if (!declared.names(ARRAY)) return asObject();
    const isNumbered = [...members.keys()].every(isIndex);
    if (!isNumbered) return declared.kinds & OBJECT ? asObject() : shapeless("notIndex");

    const items = [...members]
      .map(([key, member]) => [Number(key), member] as const)
      .sort(([first], [second]) => first - second);
    if (declared.names(OBJECT)) this.#startRemembering();
    const asArray = this.#within(field, ARRAY, declared, (as) => this.#readArray(items, as));
    if (field.isList || !declared.names(OBJECT)) return asArray;
    return this.#best(items.length > 0 ? [asArray, asObject()] : [asObject()], declared)!;
  }

  #readObject(fields: ReadonlyMap<string, Field>, declared: Declared): Reading {
    const required = declared.requiredKeys;
    const members = new Map<string, Reading>();
    let isBlank = true;
    for (const [key, field] of fields) {
      const member = this.read(field, declared.member(key));
      isBlank &&= !!member.isBlank;
      // A required group that was left blank is kept, so that the issues are at its inputs.
      const isKept = !member.isBlank || (required.has(key) && member.value !== undefined);
      if (isKept) members.set(key, member);
    }
    if (this.#omitsCheckboxes) addUnchecked(members, declared, []);
    // A record that was given as `{}` is a value, and no group of blank inputs.
    return objectOf(members, isBlank && fields.size > 0);
  }

  #readArray(fields: readonly (readonly [number, Field])[], declared: Declared): Reading {
    const { positions } = declared;
    const members = new Map<Key, Reading>();
    const indexes: number[] = [];
    const add = (index: number, item: Reading): void => {
      members.set(indexes.length, item);
      indexes.push(index);
    };
    for (const [index, field] of fields) {
      const item = this.read(field, declared.member(index));
      if (item.isBlank) continue;
      // Gaps close, as a form's rows may have been removed, but a tuple's items keep their places.
      while (indexes.length < Math.min(index, positions)) {
        add(indexes.length, { value: undefined, cause: "gap" });
      }
      add(index, item);
    }
    const value = Array.from(members.values(), (item) => item.value);
    return { value, members, indexes, isBlank: value.length === 0 && fields.length > 0 };
  }

  #readValues(field: Field, declared: Declared): Reading {
    const given = givenIn(field);
    const takesList = declared.names(ARRAY);
    if (given.length === 0) {
      if (!field.isList || !takesList) return ABSENT;
      return { value: [], isBlank: field.values.length > 0 };
    }
    const last = given.at(-1);
    if (given.length === 1 && !(field.isList && takesList)) {
      if (declared.forms.length === 0) return { value: field.isList ? given : last };
      return this.#readOne(last, field, declared);
    }
    if (takesList) return this.#readList(field, declared);
    if (declared.forms.length === 0) return { value: given };
    // A hidden input gives the value of the checkbox after it, for when that is not checked.
    const checked = declared.names(BOOLEAN) && this.#readOne(last, field, declared);
    const isBoolean = (declared.kinds & ~NULL) === BOOLEAN;
    if (checked && (isBoolean || typeof checked.value === "boolean")) return checked;
    return { value: given, cause: "repeated" };
  }

  #readOne(value: unknown, field: Field, declared: Declared): Reading {
    const mayBeList = declared.names(ARRAY) && !field.isItem;
    if (typeof value !== "string") {
      if (!mayBeList || !isFile(value)) return { value };
      return this.#best([this.#readList(field, declared), { value }], declared)!;
    }
    const readings: Reading[] = [];
    for (const form of declared.specialForms) {
      const isList = form.kinds === ARRAY && mayBeList;
      const reading = isList ? this.#readAsList(value, field, declared) : readAs(form, value);
      if (reading) readings.push(reading);
    }
    if (declared.takesAnyString) readings.push({ value });
    return this.#best(readings, declared) ?? { value };
  }

  #readAsList(text: string, field: Field, declared: Declared): Reading | undefined {
    const json = readJson(text);
    if (Array.isArray(json.value) || PLAINLY_JSON.test(text)) return json;
    // Where one string will do, only the separator makes a list.
    const { separator } = this.#settings;
    const isSplit = separator !== undefined && text.includes(separator);
    return declared.takesAnyString && !isSplit ? undefined : this.#readList(field, declared);
  }

  #readList(field: Field, declared: Declared): Reading {
    const { separator } = this.#settings;
    const holdsJson = declared.member(0).names(CONTAINER);
    let splitsSecret = false;
    const items = field.values
      .flatMap((value) => {
        if (separator === undefined || typeof value !== "string") return [value];
        if (holdsJson && !readJson(value).cause) return [value];
        const pieces = value.split(separator, LIMITS.fields + 1);
        if (pieces.length > LIMITS.fields) throw new PastLimit("fields", []);
        splitsSecret ||= pieces.length > 1 && holdsPassword(value);
        return pieces.map((piece) => unlessBlank(piece, this.#settings));
      })
      .map((value, index) => [index, { values: [value], isItem: true }] as [number, Field]);
    const list = this.#within(field, ARRAY, declared, (as) => this.#readArray(items, as));
    return { ...list, splitsSecret };
  }
}

const isEmpty = (field: Field): boolean =>
  givenIn(field).length === 0 && [...(field.members?.values() ?? [])].every(isEmpty);

/** A form sends nothing for a checkbox that is not checked, nor for a group of such checkboxes. */
function addUnchecked(
  members: Map<string, Reading>,
  declared: Declared,
  enclosing: readonly Declared[],
): void {
  for (const key of declared.requiredKeys) {
    if (members.has(key)) continue;
    const member = declared.member(key);
    if (declared.isCheckbox(key)) members.set(key, { value: false });
    else if (member.kinds === OBJECT && !enclosing.includes(member)) {
      const group = new Map<string, Reading>();
      addUnchecked(group, member, [...enclosing, member]);
      if (group.size > 0) members.set(key, objectOf(group, true));
    }
  }
}
