import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { plainPage } from "./plain.js";

const POLICY = "default-src 'self'";

const here = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

async function formOf(request: IncomingMessage): Promise<FormData | undefined> {
  if (request.method !== "POST") return undefined;
  const headers = { "Content-Type": "application/x-www-form-urlencoded" };
  return new Response(await text(request), { headers }).formData();
}

/** Serves both forms on a free port of this machine, under a policy that forbids `eval`. */
export async function serveForm(): Promise<{ server: Server; url: string }> {
  const { outputFiles } = buildSync({
    entryPoints: [here("page.tsx")],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const files = new Map([
    ["/", { type: "text/html", body: readFileSync(here("index.html"), "utf8") }],
    ["/style.css", { type: "text/css", body: readFileSync(here("style.css"), "utf8") }],
    ["/page.js", { type: "text/javascript", body: outputFiles[0].text }],
    ["/favicon.ico", { type: "image/x-icon", body: "" }],
  ]);
  const server = createServer(async (request, response) => {
    const file =
      request.url === "/plain"
        ? { type: "text/html", body: await plainPage(await formOf(request)) }
        : files.get(request.url ?? "");
    if (!file) return void response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": file.type, "Content-Security-Policy": POLICY });
    response.end(file.body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}
