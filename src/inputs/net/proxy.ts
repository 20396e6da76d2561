import { isLoopback } from './address.js';

type Variables = Record<string, string | undefined>;

function isExempt({ hostname, port, protocol }: URL, item: string): boolean {
  const [, host = '', itemPort] = /^\*?\.?(.*?)(?::(\d+))?$/.exec(item) ?? [];
  if (itemPort && itemPort !== (port || (protocol === 'https:' ? '443' : '80'))) return false;
  return item === '*' || hostname === host || hostname.endsWith(`.${host}`);
}

/** The proxy that the variables choose for an address, by the rules of GitHub's runner. */
export function proxyRules(variables: Variables): (address: string) => string | undefined {
  const read = (name: string): string => variables[name] || variables[name.toUpperCase()] || '';
  return (address) => {
    const url = new URL(address);
    const proxy = (read(`${url.protocol.slice(0, -1)}_proxy`) || read('all_proxy')).trim();
    const exemptions =
      read('no_proxy')
        .toLowerCase()
        .match(/[^\s,]+/g) ?? [];
    if (!proxy || isLoopback(url) || exemptions.some((item) => isExempt(url, item)))
      return undefined;
    return proxy.includes('://') ? proxy : `http://${proxy}`;
  };
}
