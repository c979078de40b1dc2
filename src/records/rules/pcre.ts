import { RuleFault } from './rule.ts';

const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const ANCHORS: Record<string, string> = { A: '(?<![^])', z: '(?![^])', Z: '(?=\\n?(?![^]))', h: '[ \\t]' };
const POSIX_CLASSES: Record<string, string> = {
  alpha: 'a-zA-Z',
  alnum: 'a-zA-Z0-9',
  digit: '0-9',
  lower: 'a-z',
  upper: 'A-Z',
  space: '\\s',
  xdigit: '0-9a-fA-F',
};

/** One escape in JavaScript's spelling, whose Unicode mode refuses a backslash before most punctuation. */
function respell(escaped: string): string {
  if (/^[pP][A-Z]$/.test(escaped)) return `\\${escaped[0]}{${escaped[1]}}`;
  if (escaped.startsWith('x{')) return `\\u${escaped.slice(1)}`;
  if (/^[a-z\d]/i.test(escaped)) return ANCHORS[escaped] ?? `\\${escaped}`;
  return `\\u${escaped.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A PHP pattern with its delimiters and flags, such as `/^\pL+$/u`. */
export function patternOf(written: string): RegExp {
  const opening = written[0] ?? '';
  const end = written.lastIndexOf(CLOSING[opening] ?? opening);
  if (end < 1 || /[\w\\\s]/.test(opening)) {
    throw new RuleFault('write the pattern between slashes, and write the rules as a list if it holds a |');
  }
  const flags = written.slice(end + 1).replace('D', '');
  const source = written
    .slice(1, end)
    .replace(/\[:(\w+):\]/g, (whole, name: string) => POSIX_CLASSES[name] ?? whole)
    .replace(/\\([pP][A-Z]|x\{\w+\}|.)/g, (_, escaped: string) => respell(escaped));
  const needsUnicode = /\\[pPu]\{/.test(source) && !flags.includes('u');
  if (/[^imsu]/.test(flags)) throw new RuleFault('a pattern takes only the flags i, m, s, u and D');
  try {
    return new RegExp(source, needsUnicode ? `${flags}u` : flags);
  } catch {
    throw new RuleFault(`${written} is not a pattern that JavaScript can run`);
  }
}
