/** SWIFT's MT940, and the MT942 of a day that is not over. */
import { type Day, dayOf } from '../../../lib/dates.ts';
import { isCurrency } from '../../../lib/money.ts';
import { cutOffAt, type RawEntry, type RawReading, type RawStatement, unreadableAt, withSign } from '../raw.ts';
import type { StatementFault } from '../statement.ts';

interface Field {
  tag: string;
  lines: string[];
  line: number;
}

const TAG = /^(?:.*\{4:)?:(2[0158]C?|13D?|34F|6[02][FM]?|6[145]|86|90[CD]|NS):(.*)/;
const END_OF_MESSAGE = /^-(?:\}.*|XXX)?\s*$|^\{1:/;
const BALANCE = /^ ?([CD]) ?\d{6} ?([A-Z]{3})? ?(\d+(?:[,.]\d*)?)/;
/** Value date, booking day, direction (R reverses it), the currency's last letter, amount, type and references. */
const ENTRY = /^(\d{6})(?:\d{4}| {4})?(R?)E?([CD])[A-Z]? ?(\d+(?:[,.]\d*)?)(?:[A-Z].{3})?(.*)/;
/** A line that is this long was broken by the format, and may end inside a word. */
const FULL_LINE = 65;

function fieldsOf(text: string): Field[] {
  const fields: Field[] = [];
  let open: Field | undefined;
  for (const [index, line] of text.split(/\r*\n|@@/).entries()) {
    const [, tag, value = ''] = TAG.exec(line.replace(/\p{Cc}/gu, '')) ?? [];
    if (tag) {
      open = { tag, lines: [value], line: index + 1 };
      fields.push(open);
    } else if (END_OF_MESSAGE.test(line)) open = undefined;
    else open?.lines.push(line);
  }
  return fields;
}

const amountOf = (written: string, isOut: boolean): string =>
  withSign(written.replace(',', '.').replace(/\.$/, ''), isOut);

/** Banks that count months of 30 days date interest on 30 February. */
function dayFrom(digits: string): Day | null {
  const [year = 0, month = 0, day = 0] = digits.match(/../g)?.map(Number) ?? [];
  const days = month === 2 && day <= 30 ? [day, Math.min(day, 29), Math.min(day, 28)] : [day];
  return days.map((one) => dayOf(year + (year < 70 ? 2000 : 1900), month, one)).find(Boolean) ?? null;
}

/** Field 86 is free text, or German subfields such as `?32`, or codes such as `/NAME/`. */
function detailsOf(lines: string[]): Pick<RawEntry, 'texts' | 'counterparty'> {
  const unbroken = lines.join('');
  const mark = /^\d{3}([?~<>^])\d\d/.exec(unbroken)?.[1];
  if (mark) {
    const subfields = unbroken.split(mark).slice(1);
    const under = (codes: RegExp): string =>
      subfields.flatMap((subfield) => (codes.test(subfield) ? subfield.slice(2) : [])).join('');
    const purpose = under(/^(2\d|6[0-3])/).replace(/(?:EREF|KREF|MREF|CRED|SVWZ|ABWA|ABWE)\+/g, ' ');
    return { counterparty: under(/^3[23]/), texts: [purpose, under(/^00/)] };
  }
  const name = /\/(?:NAME|CNTP\/[^/]*\/[^/]*)\/([^/]+)/.exec(unbroken)?.[1];
  const purpose = /\/REMI\/(?:USTD\/\/|STRD\/CUR\/)?(.*?)(?:\/[A-Z]{4}\/|\/*$)/.exec(unbroken)?.[1];
  if (name) return { counterparty: name, texts: [purpose] };
  return { texts: [lines.map((line) => (line.length === FULL_LINE ? line : `${line} `)).join('')] };
}

function entryOf({ lines: [first = '', ...more], line }: Field, details: string[]): RawEntry | null {
  const [, digits = '', reversal, mark, amount, references = ''] = ENTRY.exec(first) ?? [];
  const date = dayFrom(digits);
  if (!date || !amount) return null;
  const [reference = '', bankId = ''] = references.split('//');
  const [, currency, original] = /\/OCMT\/([A-Z]{3})(\d+,\d*)/.exec([...more, ...details].join('')) ?? [];
  const { texts, counterparty } = detailsOf(details);
  return {
    date,
    amount: amountOf(amount, (mark === 'D') !== Boolean(reversal)),
    counterparty,
    texts: [...texts, ...more, counterparty ? null : reference.replace(/NONREF|NOTPROVIDED/, '')],
    bankId: /[1-9]/.test(bankId) ? bankId : null,
    foreign: currency && original ? { currency, amount: amountOf(original, false) } : null,
    line,
  };
}

export function parseMt940(text: string): RawReading {
  const fields = fieldsOf(text);
  const statements: RawStatement[] = [];
  const faults: StatementFault[] = [];
  let account: string | null = null;
  let open: RawStatement | null = null;

  function finish(): null {
    if (open?.opening && !open.closing) faults.push(cutOffAt(open.line));
    return null;
  }

  for (const [index, field] of fields.entries()) {
    const { tag, line } = field;
    const [value = ''] = field.lines;
    if (tag === '20' || tag.startsWith('60')) open = finish();
    if (tag === '25') account = value;
    if (!/^(34F|6[012])/.test(tag)) continue;
    if (!open) {
      open = { account, currency: null, opening: null, closing: null, line, entries: [] };
      statements.push(open);
    }
    open.line = line;
    if (tag === '34F') open.currency = isCurrency(value.slice(0, 3)) ? value.slice(0, 3) : null;
    else if (tag === '61') {
      const details: string[] = [];
      for (let next = index + 1; /86|NS/.test(fields[next]?.tag ?? ''); next++)
        details.push(...(fields[next]?.lines ?? []));
      const entry = entryOf(field, details);
      if (entry) open.entries.push(entry);
      else faults.push(unreadableAt(line, value));
    } else {
      const [, mark, currency = '', amount] = BALANCE.exec(value) ?? [];
      if (isCurrency(currency)) open.currency ??= currency;
      if (amount) open[tag.startsWith('60') ? 'opening' : 'closing'] = amountOf(amount, mark === 'D');
      if (tag.startsWith('62')) open = finish();
    }
  }
  finish();
  const last = fields.at(-1);
  if (last && /^2/.test(last.tag)) faults.push(cutOffAt(last.line));
  return { statements, faults: faults.sort((a, b) => Number(b.kind === 'cut-off') - Number(a.kind === 'cut-off')) };
}
