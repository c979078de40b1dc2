/** The shapes of a correction, made of the languages' words. */

import type { DocumentField } from '../../documents/fields.ts';
import { anyOf, compile, exactly, fill, keyFinder, WORD_END, words } from '../patterns.ts';
import { lists, patterns } from '../vocabulary.ts';

const said = patterns.corrections;
const { the, and, but, from, suffix } = patterns.common;

/** Whose money it was, tags and a note have their own reader, in `expenses/labels.ts`. */
export type StatedField = Exclude<DocumentField, 'paidWith' | 'tags' | 'note'>;

export const fieldNamed = keyFinder(said.fields satisfies Record<StatedField, string>) as (
  word?: string,
) => StatedField | undefined;

const FIELD = anyOf(Object.values(lists.corrections.fields).flat());
const END = `${WORD_END}[\\s,.:!-]*`;
const SHOULD_BE = `(?:${said.document} )?${said.shouldBe}`;
const LINK = `(?:${said.shouldBe}|${said.becomes})${END}`;

export const LEAD = compile(
  `^(?:\\*|(?:${said.regret}|${said.change}(?: ${said.document})?|${SHOULD_BE}|${said.itWas})${END})+`,
);
export const OPENING_LINK = compile(`^${LINK}`);
export const STATEMENT = exactly(
  `(?:${said.beforeField} )?(${FIELD})(${suffix})?${END}(?:${said.fieldOf}(?: ${said.document})?${END})?(${LINK}|= ?)?(.+)`,
);
export const NEXT_STATEMENT = compile(`(?:,? ${and} |[,;] |\\n)(?=(?:${the} )?${FIELD}${suffix}?\\b)`);
/** "wrong vendor, …", "the amount is wrong, …" */
export const COMPLAINT = compile(
  `^(?:${said.beforeComplaint}, )?${fill(said.complaint, { field: `(?<field>${FIELD})` })}${END}(?:(?:${said.itWas}|${SHOULD_BE})${END})?`,
);
export const DENIAL = compile(`^${said.itWasNot} .*?[,;] (?:${but} )?(?:${said.itWas} )?`);
export const PLAIN_STATEMENT = compile(`^${said.plainField}:? [^\\n]+$`);
export const REGRET = compile(`^(?:${said.regret}${END})+`);
export const RENAME = compile(`^${said.rename} `);
export const RESTATES = words(said.restates);
export const ORDER = compile(
  `^${said.change} (?:${said.beforeField} )?${FIELD}${suffix}?${END}(?:${said.afterOrderedField}|$)`,
);
export const OLD_VALUE = compile(
  `,? (?:${said.not}|${said.insteadOf}) .*$|^${said.not} .*?(?:, |(?= ${but} ))(?: ?${but} )?|^${from} .*? (?=${said.changedTo} )`,
);

/** A few words for what was bought, and what is now said of it. */
export const PURCHASE_SLOTS = { name: "(?<name>[\\p{L}'&-]+?(?: [\\p{L}'&-]+?){0,2}?)", value: '(?<value>.+?)' };
