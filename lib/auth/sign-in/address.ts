import { isIP } from "node:net";

/** The last hop is the one that the nearest proxy saw, or that Next took from the socket. Earlier ones are the client's to invent. */
export function clientAddress(forwardedFor: string | undefined): string {
  const hop = (forwardedFor ?? "").split(",").at(-1)?.trim() ?? "";
  const address = hop.replace(/^::ffff:(?=\d+\.)/, "").replace(/^([\d.]+):\d+$/, "$1");
  return isIP(address) && address.length <= 45 ? address : "unknown";
}
