import { isIPv6, type AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";

/** Bridges and tunnels of containers, virtual machines and VPNs, which no tablet can reach. */
const VIRTUAL_INTERFACE =
  /^(docker|br-|veth|virbr|vmnet|vbox|tun|tap|utun|tailscale|wg|zt)|vEthernet|VirtualBox|VMware/i;

/** Origins at which other devices may reach a server that listens here, the likeliest first. */
export function networkOrigins({ address, port }: AddressInfo, interfaces = networkInterfaces()): string[] {
  if (isLoopback(address)) return [];
  if (!isEverywhere(address)) return [originOf(address, port)];
  return Object.entries(interfaces)
    .sort(([a], [b]) => Number(VIRTUAL_INTERFACE.test(a)) - Number(VIRTUAL_INTERFACE.test(b)))
    .flatMap(([, entries]) => entries ?? [])
    .filter((entry) => entry.family === "IPv4" && !entry.internal && !entry.address.startsWith("169.254."))
    .map((entry) => originOf(entry.address, port));
}

/** The origin for this machine's own browser, if the server listens on loopback. */
export function localOrigins({ address, port }: AddressInfo): string[] {
  if (isEverywhere(address) || address === "127.0.0.1" || address === "::1")
    return [`http://localhost:${port}`];
  return isLoopback(address) ? [originOf(address, port)] : [];
}

function isEverywhere(address: string): boolean {
  return address === "::" || address === "0.0.0.0";
}

function isLoopback(address: string): boolean {
  return address === "::1" || address.startsWith("127.");
}

function originOf(address: string, port: number): string {
  return `http://${isIPv6(address) ? `[${address}]` : address}:${port}`;
}
