import { CliError, errorCode, messageOf } from "./errors.js";

export type Peer = "ts-morph" | "json-schema-to-typescript" | "zod";

export const howToInstall = (peer: Peer): string =>
  `${peer}; install it with: npm install ${peer === "zod" ? "" : "-D "}${peer}`;

/**
 * Runs `load`, a dynamic import of the optional peer or of a module that needs it.
 * When the peer is not installed, the error gives the line that installs it.
 */
export async function loadPeer<Module>(peer: Peer, load: () => Promise<Module>): Promise<Module> {
  try {
    return await load();
  } catch (cause) {
    const notFound = String(errorCode(cause)).endsWith("MODULE_NOT_FOUND");
    if (!notFound || !messageOf(cause).includes(`'${peer}'`)) throw cause;
    throw new CliError(`this command needs ${howToInstall(peer)}`);
  }
}
