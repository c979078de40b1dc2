import type { Rule } from '../schema.ts';

const WHOLE_PARAMETER = new Set(['regex', 'not_regex']);
const ALIASES = new Map([
  ['int', 'integer'],
  ['bool', 'boolean'],
]);

/** Reads `required|in:a,b`, or the same as a list, which a pattern with `|` needs. */
export function parseRules(validator: string | string[]): Rule[] {
  const written = typeof validator === 'string' ? validator.split('|') : validator;
  return written.filter((rule) => rule.trim()).map(parseRule);
}

function parseRule(written: string): Rule {
  const [head = '', ...rest] = written.split(':');
  const spelled = head.trim().toLowerCase();
  const name = ALIASES.get(spelled) ?? spelled;
  const parameters = rest.join(':');
  if (!parameters) return { name, args: [] };
  return { name, args: WHOLE_PARAMETER.has(name) ? [parameters] : splitParameters(parameters) };
}

/** Parameters are one line of CSV: quotes protect commas. */
function splitParameters(line: string): string[] {
  const cells = `,${line}`.matchAll(/,(?:\s*"((?:[^"]|"")*)"|([^,]*))/g);
  return [...cells].map(([, quoted, bare = '']) => quoted?.replaceAll('""', '"') ?? bare);
}
