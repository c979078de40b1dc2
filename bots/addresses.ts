import { BlockList, isIP } from 'node:net';

const LOCAL_NAME = /^[^.]*$|\.(localhost|local|localdomain|internal|lan|home\.arpa)$/;
const LOCAL_NETWORKS = [
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '::/127',
  'fc00::/7',
  'fe80::/10',
];

const familyOf = (address: string) => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

const local = new BlockList();
for (const [network = '', prefix] of LOCAL_NETWORKS.map((range) => range.split('/'))) {
  local.addSubnet(network, Number(prefix), familyOf(network));
}

/** False for an address that only this machine or its own network can open. */
export function isPublic(url: string): boolean {
  const host = new URL(url).hostname.replace(/^\[|[\].]$/g, '');
  return isIP(host) ? !local.check(host, familyOf(host)) : !LOCAL_NAME.test(host);
}
