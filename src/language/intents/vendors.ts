import { compile, exactly } from '../patterns.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import type { Understanding } from './intent.ts';
import { certain } from './intent.ts';

const said = patterns.records;
const MERGE = exactly(`/?${said.merge} (?:${patterns.common.the} )?(?:${said.vendorNoun} )?(.+?)`, '[.!]?');
const SAME = exactly(`(?:${said.vendorNoun} )?(.+?) ${said.isSameVendor} (.+?)`, '[.!]?');
const UNMERGE = exactly(`${said.unmerge} (.+?)`, '[.!]?');
const JOINERS = [said.mergeInto, said.mergeWith, patterns.common.and].map((joiner) => compile(` ${joiner} `));

const unquoted = (text: string): string => text.replace(/^["“']|["”']$/g, '');

function pairIn(text: string): string[] | undefined {
  const pair = MERGE.exec(text)?.[1];
  return pair
    ? JOINERS.map((joiner) => pair.split(joiner)).find((names) => names.length === 2)
    : SAME.exec(text)?.slice(1);
}

/** Without `into`, a merge is taken back. */
export function readVendorMerge({ verbatim }: Utterance): Understanding<{ from: string; into?: string }> | null {
  const [from, into] = (pairIn(verbatim) ?? UNMERGE.exec(verbatim)?.slice(1) ?? []).map(unquoted);
  return from ? certain({ from, into }) : null;
}
