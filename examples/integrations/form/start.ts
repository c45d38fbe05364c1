import { serveForm } from "./serve.js";

const { url } = await serveForm();
console.log(`React Hook Form: ${url}\nPlain HTML: ${url}plain\nCompiled: ${url}compiled`);
