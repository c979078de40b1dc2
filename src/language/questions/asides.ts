/** The parts of a question that no filter can use: why the person asks, and how or where they paid. */

import { compile, words } from '../patterns.ts';
import { patterns } from '../vocabulary.ts';
import { findOwnMoney } from './labels.ts';

const said = patterns.asides;
const PURPOSE = compile(`^${said.purpose}\\b.*?(?=[,.;]? (?:${said.beforeAsking} )?${said.asking}\\b)`, 'g');
const REASON = compile(`(?<= )${said.reason}\\b[^,.;?]*(?=[.?! ]*$)`, 'g');
const MEANS_OF_PAYMENT = words(`${said.meansOfPayment}(?! ${said.notAfterMeans}\\b)`, 'g');
const LOOSE_START = compile(`^[,.; ]*(?:${said.beforeAsking} )?`);

export const withoutReasons = (text: string): string => text.replace(PURPOSE, '').replace(REASON, '');

/** @example setAside('what did I buy on my visa card') // { core: 'what did I buy', asides: ['on my visa card'] } */
export function setAside(text: string): { core: string; asides: string[] } {
  const asides: string[] = [];
  let core = text;
  const namesOwnMoney = findOwnMoney(text).length > 0;
  for (const pattern of namesOwnMoney ? [PURPOSE, REASON] : [PURPOSE, REASON, MEANS_OF_PAYMENT]) {
    asides.push(...(core.match(pattern) ?? []));
    core = core.replace(pattern, '');
  }
  return { core: core.replace(LOOSE_START, '').replace(/ +/g, ' ').trim(), asides };
}
