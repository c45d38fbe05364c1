export { hasValidationIssues, validatorCompiler } from "./requests.js";
export { serializerCompiler } from "./responses.js";
export type { FastifyPluginAsyncProviso, ProvisoTypeProvider } from "./types.js";
