// The state as the fragment of the address, which no server sees. Links are kept, so names must stay.
import * as s from "../../../src/index.js";
import { DEFAULT_CHOICE, EXAMPLES, exampleWith, stateOf, TARGETS, type State } from "./state.js";

/** A short address can unpack to gigabytes. */
const MAX_BYTES = 4_000_000;

const Fields = s.fromText(
  s
    .object({
      example: s.enum(EXAMPLES.map(({ name }) => name)).optional(),
      code: s.string().optional(),
      value: s.string().optional(),
      schema: s.string().optional(),
      target: s.enum(TARGETS).default(DEFAULT_CHOICE.target),
      spelling: s.enum(["keywords", "variants", "variants-false"]).default(DEFAULT_CHOICE.spelling),
      io: s.enum(["input", "output"]).default(DEFAULT_CHOICE.io),
    })
    .notTogether(["example", "code"]),
);

async function packed(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

async function unpacked(field: string, text: string): Promise<string> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      if ((size += chunk.length) > MAX_BYTES) throw new RangeError();
      output.enqueue(chunk);
    },
  });
  try {
    const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
    const stream = new Blob([Uint8Array.from(binary, (one) => one.charCodeAt(0))]).stream();
    return await new Response(
      stream.pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit),
    ).text();
  } catch (cause) {
    const fault =
      size > MAX_BYTES ? `is longer than ${MAX_BYTES / 1e6} MB` : "is cut short or damaged";
    throw new Error(`"${field}" ${fault}`, { cause });
  }
}

export async function readFragment(fragment: string): Promise<State> {
  const result = Fields.validate(new URLSearchParams(fragment.replace(/^#/, "")));
  if (!result.valid) throw new Error(result.issues.map(({ message }) => message).join("; "));
  const { example, code, value, ...choices } = result.value;
  const start = stateOf(EXAMPLES.find(({ name }) => name === example) ?? EXAMPLES[0]!);
  return {
    ...choices,
    code: code === undefined ? start.code : await unpacked("code", code),
    value: value === undefined ? start.value : await unpacked("value", value),
  };
}

export async function writeFragment({ code, value, ...choices }: State): Promise<string> {
  const example = exampleWith(code);
  const fields = new URLSearchParams(
    example ? { example: example.name } : { code: await packed(code) },
  );
  if (!example || value !== stateOf(example).value) fields.set("value", await packed(value));
  for (const [name, choice] of Object.entries(choices))
    if (choice !== undefined && choice !== Reflect.get(DEFAULT_CHOICE, name))
      fields.set(name, choice);
  return `#${fields}`;
}
