// Loads its configuration from the environment, or tells every fault and stops.
import * as s from "proviso";

const Config = s
  .object({
    PORT: s.integer().min(1).max(65535).default(8080),
    ORIGINS: s.array(s.string()).default([]),
    DB: s.object({
      URL: s.string().pattern("^postgres://"),
      POOL: s.integer().min(1).default(10),
    }),
    API_KEY: s.string().min(20),
    TLS: s.boolean().default(false),
    CERT_FILE: s.string().optional(),
  })
  .ifThen({ TLS: true }, ["CERT_FILE"])
  // The environment holds much else, which should not travel on in the result.
  .strip();

const result = s
  .fromText(Config, { nesting: "__", separator: ",", trim: true })
  .validate(process.env);

if (result.valid) {
  const { PORT, DB, ORIGINS } = result.value;
  console.log(`port ${PORT}, ${DB.POOL} connections, ${ORIGINS.length} origins`);
} else {
  for (const { path, message } of result.issues) console.error(`${path.join("__")}: ${message}`);
  process.exitCode = 1;
}
