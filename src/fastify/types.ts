import type {
  FastifyPluginAsync,
  FastifyPluginOptions,
  FastifyTypeProvider,
  RawServerBase,
  RawServerDefault,
} from "fastify";

type TypeOn<Of, On extends "input" | "output"> = Of extends {
  readonly "~standard": { readonly types?: infer Types extends Record<On, unknown> | undefined };
}
  ? NonNullable<Types>[On]
  : unknown;

/**
 * Types each part of a request as what its schema returns, and a reply as what its schema accepts.
 *
 * @example
 * ```ts
 * import Fastify from "fastify";
 * import { serializerCompiler, validatorCompiler, type ProvisoTypeProvider } from "proviso/fastify";
 *
 * const app = Fastify().withTypeProvider<ProvisoTypeProvider>();
 * app.setValidatorCompiler(validatorCompiler);
 * app.setSerializerCompiler(serializerCompiler);
 *
 * const body = s.object({ size: s.integer().default(10) });
 * app.post("/pages", { schema: { body } }, (request) => request.body.size.toFixed());
 * ```
 */
export interface ProvisoTypeProvider extends FastifyTypeProvider {
  readonly validator: TypeOn<this["schema"], "output">;
  readonly serializer: TypeOn<this["schema"], "input">;
}

/** A plugin whose routes have the type provider, which a plugin's own type does not inherit. */
export type FastifyPluginAsyncProviso<
  Options extends FastifyPluginOptions = Record<never, never>,
  Server extends RawServerBase = RawServerDefault,
> = FastifyPluginAsync<Options, Server, ProvisoTypeProvider>;
