// The configuration of a web service. The two files beside it pass and fail `proviso validate`.
import * as s from "proviso";

const Port = s.integer().min(1).max(65535).named("Port");

const Database = s
  .object({
    host: s.string().optional(),
    port: Port.optional(),
    socket: s.string().optional(),
    password: s.string().min(12).meta({ writeOnly: true }).optional(),
    passwordFile: s.string().optional(),
    tls: s.enum(["off", "verify"]).default("off"),
    caFile: s.string().optional(),
  })
  .exactlyOneOf([["host", "port"], "socket"])
  .exclusiveGroups(["password", "passwordFile"])
  .ifThen({ tls: "verify" }, ["caFile"], { name: "verify-needs-ca" })
  .strict();

const Cache = s
  .object({
    backend: s.enum(["memory", "redis"]),
    url: s.string().format("uri").optional(),
    maxEntries: s.integer().min(1).optional(),
  })
  .switchOn("backend", { memory: { url: s.absent }, redis: ["url"] })
  .strict();

const Alerts = s
  .object({
    email: s.string().format("email").optional(),
    webhook: s.string().format("uri").optional(),
    signingKeyFile: s.string().optional(),
  })
  .atLeastOneOf(["email", "webhook"])
  .dependentRequired({ signingKeyFile: ["webhook"] })
  .strict();

export const Config = s
  .object({
    port: Port.default(8080),
    certFile: s.string().optional(),
    keyFile: s.string().optional(),
    database: Database,
    cache: Cache.optional(),
    alerts: Alerts.optional(),
  })
  .requireTogether(["certFile", "keyFile"])
  .strict();

export type Config = s.Infer<typeof Config>;

/** Needs no cast and no check beyond the one: without a socket, host and port are both there. */
export function databaseAddress({ database }: Config): string {
  return database.socket !== undefined
    ? database.socket
    : database.host.concat(`:${database.port}`);
}
