import { js, NOTHING, type Code } from "../code/code.js";
import { DEPTH, VALUE, type Program, type Routine } from "../code/program.js";
import { MAX_DEPTH } from "../core/limits.js";
import { findDuplicate } from "../core/runtime.js";

/** How many calls of recursive routines go by before the first is remembered, and between later ones. */
const FREE_CALLS = 1000;
const SAMPLE_INTERVAL = 64;

/** The routines from which calls can go on for as long as the data does, or past the depth limit. */
function unboundedRoutines(routines: readonly Routine[]): Set<Routine> {
  const unbounded = new Set(routines);
  // Each round removes those that call only what earlier rounds removed.
  for (let round = 0; round < MAX_DEPTH / 2; round++) {
    const bounded = [...unbounded].filter(
      ({ callees }) => ![...callees].some((callee) => unbounded.has(callee)),
    );
    if (!bounded.length) break;
    for (const routine of bounded) unbounded.delete(routine);
  }
  return unbounded;
}

/** The routines that could be run exponentially often on one value. */
function routinesToWatch(routines: readonly Routine[], unbounded: Set<Routine>): Set<Routine> {
  // Every cycle of calls has one to a routine that was defined no later than its caller.
  const heads = [...unbounded].flatMap((caller) =>
    [...caller.callees].filter((callee) => callee.index <= caller.index && unbounded.has(callee)),
  );
  return new Set([...heads, ...routines.filter((routine) => routine.repeatsWork)]);
}

/** As the evaluator does: remembers a sample of verdicts, and all of them once one is asked for again. */
const recall = (): Code => js`let fuel = 0, interval = 0, verdicts;
function recall(routine, value, depth) {
verdicts ??= new Map();
if (!verdicts.has(routine)) verdicts.set(routine, new Map());
const known = verdicts.get(routine), verdict = known.get(value);
if (verdict !== undefined && verdict >> 1 >= depth) { interval = 1; return (verdict & 1) === 1; }
fuel = interval;
const valid = routine(value, depth);
known.set(value, depth * 2 + valid);
return valid;
}`;

export interface Assembly {
  readonly declarations: Code;
  /**
   * Makes statements that call the routines into the body of an entry point. `whenTooDeep` is its
   * result for a value that holds a container at the greatest depth, or overflows the stack.
   */
  readonly enter: (statements: Code, whenTooDeep: Code) => Code;
}

export function assemble(program: Program, maxDepth: number): Assembly {
  const { routines } = program;
  const unbounded = unboundedRoutines(routines);
  const watched = routinesToWatch(routines, unbounded);
  const define = (routine: Routine): Code =>
    js`function ${routine.name}(${VALUE}, ${DEPTH}) {\n${[
      unbounded.size
        ? js`if (${DEPTH} >= ${maxDepth} && typeof ${VALUE} === "object" && ${VALUE} !== null) throw new RangeError();`
        : NOTHING,
      watched.has(routine)
        ? js`if (--fuel < 0) return recall(${routine.name}, ${VALUE}, ${DEPTH});`
        : NOTHING,
      routine.body,
    ]}\n}`;

  function enter(statements: Code, whenTooDeep: Code): Code {
    let body = statements;
    if (unbounded.size || program.helpers.has(findDuplicate)) {
      // Firefox calls a stack overflow an InternalError.
      body = js`try { ${body} } catch (error) {
if (error instanceof RangeError || error?.name === "InternalError") return ${whenTooDeep};
throw error;
}`;
    }
    if (watched.size) {
      // A refinement may call this very function.
      body = js`const outerFuel = fuel, outerInterval = interval, outerVerdicts = verdicts;
fuel = ${FREE_CALLS}; interval = ${SAMPLE_INTERVAL}; verdicts = undefined;
try { ${body} } finally { fuel = outerFuel; interval = outerInterval; verdicts = outerVerdicts; }`;
    }
    return body;
  }

  const constants = [...program.constants].map(([text, name]) => js`const ${name} = ${{ text }};`);
  return {
    declarations: js`${[...constants, watched.size ? recall() : NOTHING, ...routines.map(define)]}`,
    enter,
  };
}
