/** Whether the office's own mail server vouches for a mail's From address, by `Authentication-Results` (RFC 8601). */

/** Stands for the id in the setting, where a server writes none, as Microsoft's does. */
const NO_ID = 'none';
const PROPERTY = /([^\s=]+) ?= ?(\S*)/g;

/**
 * The header's parts between semicolons. A sender chooses what stands in comments and quoted strings, so a comment is
 * dropped and a string keeps only what a domain may hold. Null when one of them never ends.
 */
function clausesOf(header: string): string[] | null {
  let plain = '';
  let depth = 0;
  let isQuoted = false;
  for (let at = 0; at < header.length; at++) {
    const character = header.charAt(at);
    if (character === '\\' && (depth || isQuoted)) {
      at++;
      if (isQuoted) plain += '?';
    } else if (character === '"' && !depth) isQuoted = !isQuoted;
    else if (isQuoted) plain += /[\w.@-]/.test(character) ? character : '?';
    else if (character === '(') depth++;
    else if (character === ')') {
      if (--depth < 0) return null;
      if (!depth) plain += ' ';
    } else if (!depth) plain += character;
  }
  return depth || isQuoted ? null : plain.toLowerCase().replace(/\s+/g, ' ').split(';');
}

/** The id of the server that wrote the header. */
function serverOf(header: string): string | null {
  const first = clausesOf(header)?.[0]?.trim();
  return first ? (first.includes('=') ? NO_ID : (first.split(' ')[0] ?? null)) : null;
}

export const isVerdictOf = (header: string, servers: string[]): boolean => servers.includes(serverOf(header) ?? '');

function resultOf(clause: string): { method: string; passed: boolean; failed: boolean; domain?: string } {
  const pairs = [...clause.matchAll(PROPERTY)].map(([, name = '', value = '']) => [name, value] as const);
  const [name = '', verdict] = pairs[0] ?? [];
  const method = name.replace(/\/\d+$/, '');
  const property = (wanted: string): string | undefined => pairs.find(([key]) => key === wanted)?.[1];
  const signer = property('header.d') ?? property('header.i')?.replace(/.*@/, '');
  const domain = method === 'dmarc' ? property('header.from') : signer;
  return { method, passed: verdict === 'pass', failed: verdict === 'fail', domain };
}

/**
 * `header` must be the topmost one: servers put theirs first, and anybody can write the others. SPF alone does not count,
 * since it says nothing of the From line.
 */
export function vouchesFor(header: string, address: string, trustedServers: string[]): boolean {
  if (!isVerdictOf(header, trustedServers)) return false;
  const results = (clausesOf(header) ?? []).map(resultOf);
  const dmarc = results.filter(({ method }) => method === 'dmarc');
  if (dmarc.length > 1 || dmarc[0]?.failed) return false;
  const own = address.replace(/.*@/s, '').toLowerCase();
  return results.some(({ method, passed, domain }) => /^(dmarc|dkim)$/.test(method) && passed && domain === own);
}
