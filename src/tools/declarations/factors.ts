// Writes a long union of objects as an intersection of short ones: what all members share, and a
// union for each set of keys that varies independently of the others.
import { clustersOf } from "../../reason/index.js";
import type { ObjectMember, Property, TypeTable } from "./type.js";

export interface Factors {
  readonly shared: readonly Property[];
  /** Each is a union, and each member of that a list of properties. */
  readonly choices: readonly (readonly (readonly Property[])[])[];
}

/** A union that repeats no more properties than this reads best as whole objects. */
const MAX_REPEATED = 24;
/** Independence is tested on each pair of keys, in every member. */
const MAX_PAIR_TESTS = 2_000_000;

export function factorise(types: TypeTable, objects: readonly ObjectMember[]): Factors | undefined {
  const [first] = objects;
  if (!first || objects.length < 2) return undefined;
  if (objects.some(({ rest, indexed }) => rest !== first.rest || indexed !== first.indexed))
    return undefined;

  const keys = [...new Set(objects.flatMap(({ properties }) => [...properties.keys()]))];
  const idAt = ({ properties }: ObjectMember, key: string): number =>
    properties.has(key) ? types.propertyId(properties.get(key)!) : -1;
  const propertiesAt = ({ properties }: ObjectMember, among: readonly string[]): Property[] =>
    among.flatMap((key) => properties.get(key) ?? []);
  /** One member for each way in which these keys appear. */
  const distinct = (among: readonly string[]): ObjectMember[] => [
    ...new Map(
      objects.map((object) => [among.map((key) => idAt(object, key)).join(), object]),
    ).values(),
  ];

  const counts = new Map(keys.map((key) => [key, distinct([key]).length]));
  const varying = keys.filter((key) => counts.get(key)! > 1);
  const isTestable = varying.length ** 2 * objects.length <= MAX_PAIR_TESTS;
  const areLinked = (one: string, other: string): boolean =>
    !isTestable || distinct([one, other]).length < counts.get(one)! * counts.get(other)!;
  let clusters = clustersOf(varying, areLinked)
    .map((cluster) => varying.filter((key) => cluster.includes(key)))
    .sort((one, other) => varying.indexOf(one.at(-1)!) - varying.indexOf(other.at(-1)!));
  // Keys can be independent in pairs and still not as a whole.
  const product = clusters.reduce((total, cluster) => total * distinct(cluster).length, 1);
  if (product !== distinct(varying).length) clusters = [varying];

  const shared = propertiesAt(
    first,
    keys.filter((key) => counts.get(key) === 1),
  );
  const choices = clusters.map((cluster) =>
    distinct(cluster).map((object) => propertiesAt(object, cluster)),
  );
  const whole = objects.reduce((total, { properties }) => total + properties.size, 0);
  return whole - shared.length - choices.flat(2).length > MAX_REPEATED
    ? { shared, choices }
    : undefined;
}
