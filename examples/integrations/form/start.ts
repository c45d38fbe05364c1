import { serveForm } from "./serve.js";

console.log((await serveForm()).url);
