import { isIPv6, type AddressInfo } from "node:net";
import { networkInterfaces, type NetworkInterfaceInfoIPv4 } from "node:os";

type Adapter = NetworkInterfaceInfoIPv4 & { name: string };

/**
 * Signs of the adapters of VPNs, containers and virtual machines, which no tablet can reach, each with its weight.
 * None is proof: Windows calls many of them just "Ethernet 2", and a classroom may use any private range.
 */
const SIGNS_OF_VIRTUAL: [weight: number, field: "name" | "mac" | "netmask" | "address", sign: RegExp][] = [
  [
    8,
    "name",
    /^(docker|br-|bridge\d{3}|veth|virbr|lx[cd]|incus|podman|cni|cali|cilium|flannel|kube|vnic|mpqemu)/i,
  ],
  [8, "name", /^(u?tun|tap|ppp|ipsec|wg|zt|ham|feth|gpd|cscotun|nord|proton|mullvad)/i],
  [8, "name", /vpn|virtual|vmnet|vbox|vmware|tailscale|zerotier|wireguard|wintun|warp|anyconnect/i],
  // A tunnel has no hardware address. The others are Docker's, VirtualBox's, VMware's, Hyper-V's and VPN makers'.
  [4, "mac", /^(00:00:00|02:42|0a:00:27|00:50:56:c0|00:15:5d|00:ff|00:05:9a|00:09:0f|02:50:41)/i],
  [4, "netmask", /^255\.255\.255\.25[245]$/],
  // A laptop is the first address of the networks that it makes itself, and of no classroom's.
  [3, "address", /\.1$/],
  [3, "address", /^(100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7])|198\.1[89])\./],
  [1, "address", /^(?!192\.168\.)/],
  [2, "name", /^(?!en|eth|wl|wi-?fi)/i],
];

/** Origins at which other devices may reach a server that listens here, the likeliest first. */
export function networkOrigins({ address, port }: AddressInfo, interfaces = networkInterfaces()): string[] {
  if (isLoopback(address)) return [];
  if (!isEverywhere(address)) return [originOf(address, port)];
  return Object.entries(interfaces)
    .flatMap(([name, entries = []]) => entries.map((entry) => ({ ...entry, name })))
    .filter((entry) => entry.family === "IPv4")
    .filter((entry) => !entry.internal && !entry.address.startsWith("169.254."))
    .sort((a, b) => doubtAbout(a) - doubtAbout(b))
    .map((entry) => originOf(entry.address, port));
}

function doubtAbout(adapter: Adapter): number {
  return SIGNS_OF_VIRTUAL.reduce(
    (sum, [weight, field, sign]) => sum + (sign.test(adapter[field]) ? weight : 0),
    0,
  );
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
