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

const bundle = (entry: string): string =>
  buildSync({ entryPoints: [here(entry)], bundle: true, minify: true, format: "esm", write: false })
    .outputFiles[0].text;

/** Serves the forms on a free port of this machine, under a policy that forbids `eval`. */
export async function serveForm(): Promise<{ server: Server; url: string }> {
  const html = readFileSync(here("index.html"), "utf8");
  const files = new Map([
    ["/", { type: "text/html", body: html }],
    ["/compiled", { type: "text/html", body: html.replace("page.js", "compiled.js") }],
    ["/compiled.js", { type: "text/javascript", body: bundle("../compiled/page.tsx") }],
    ["/style.css", { type: "text/css", body: readFileSync(here("style.css"), "utf8") }],
    ["/page.js", { type: "text/javascript", body: bundle("page.tsx") }],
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
