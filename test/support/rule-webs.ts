// Large objects whose rules all hang together, as builder source.
import fc from "fast-check";

/** Rule `n` names key `n`, an earlier key and a late one, so that no cluster falls apart. */
export function ruleWeb(seed: number, keyCount: number, ruleCount: number): string {
  const numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: ruleCount * 3 });
  const below = (limit: number): number => numbers.pop()! % limit;
  const isEnum = (index: number): boolean => index % 5 === 0;
  const shape = Array.from({ length: keyCount }, (_, index) => {
    const schema = isEnum(index) ? 's.enum(["x", "y", "z"])' : "s.string()";
    return `k${index}: ${schema}.optional()`;
  });
  const spare = keyCount - ruleCount - 1;
  const rules = Array.from({ length: ruleCount }, (_, index) => {
    const earlier = below(index + 1);
    const late = ruleCount + 1 + (index < spare ? index : below(spare));
    const [a, b, c] = [earlier, index + 1, late].map((key) => `"k${key}"`);
    const test = isEnum(earlier) ? '"x"' : "s.present";
    return [
      `.exclusiveGroups([${a}, [${b}, ${c}]])`,
      `.atLeastOneOf([${a}, ${b}, ${c}])`,
      `.ifThen({ ${a}: ${test}, ${c}: s.absent }, [${b}])`,
      `.dependentRequired({ ${b}: [${a}, ${c}] })`,
      `.ifThen({ ${a}: ${test} }, [${b}], { else: [${c}] })`,
    ][below(5)];
  });
  return `s.object({ ${shape.join(", ")} })${rules.join("")}`;
}

/** More pigeons than holes: contradictory, and known to defeat every solver of this kind. */
export function pigeonholes(holes: number): object {
  const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
  const sits = (pigeon: number, hole: number): string => `p${pigeon}h${hole}`;
  const pigeons = range(holes + 1);
  const seated = pigeons.map((pigeon) => ({
    anyOf: range(holes).map((hole) => ({ required: [sits(pigeon, hole)] })),
  }));
  const apart = range(holes).flatMap((hole) =>
    pigeons.flatMap((one) =>
      range(one).map((other) => ({ not: { required: [sits(one, hole), sits(other, hole)] } })),
    ),
  );
  return { type: "object", allOf: [...seated, ...apart] };
}
