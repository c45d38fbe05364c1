import { generateFunction } from "../../engine/generate/in-process.js";
import { childrenOf, reach } from "../../tree/index.js";
import { FAILED, TOO_DEEP, type ParserGenerator } from "./contract.js";
import { writeParser } from "./parser.js";

export const generateParser: ParserGenerator = (node) => {
  const { definition } = node;
  // In a recursive union, refinements fill again at each level. The interpreter remembers that work.
  const repeatsWork =
    definition.lazy &&
    reach(definition, childrenOf).some(({ refinements }) => refinements.length > 0);
  try {
    return repeatsWork
      ? undefined
      : generateFunction(
          (program) => writeParser(node, program, program.external(FAILED, "FAILED")),
          () => TOO_DEEP,
        );
  } catch (error) {
    // The schema is too vast for the stack or for a string.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
};
