/** Quicken's QIF. It fixes neither the order of a date nor the decimal mark, so they are settled as in a sheet. */
import { settleDates, settleNumbers } from '../conventions.ts';
import { withPreview } from '../questions.ts';
import { cutOffAt, lastLineOf, type OpenQuestions, type RawReading, type RawStatement, unreadableAt } from '../raw.ts';
import type { StatementFault, StatementHints } from '../statement.ts';
import { createDayReader, decimalOf, figureOf } from '../table/cells.ts';

interface QifRecord {
  /** By each line's first letter. */
  fields: Record<string, string>;
  account: string | null;
  line: number;
}

const MONEY_SECTION = /^!Type: ?(?:Bank|CCard|Cash|Oth [AL])/i;

function recordsOf(text: string): { records: QifRecord[]; isCutOff: boolean } {
  const records: QifRecord[] = [];
  let section = '';
  let account: string | null = null;
  let open: QifRecord | null = null;
  for (const [index, line] of text
    .split('\n')
    .map((one) => one.trim())
    .entries()) {
    if (/^!(Type|Account)/i.test(line)) section = line;
    if (/^[!^]/.test(line)) open = null;
    else if (/^!Account/i.test(section) && line.startsWith('N')) account = line.slice(1);
    else if (line && MONEY_SECTION.test(section)) {
      // A second date begins a record, should the line between the two be missing.
      if (!open || (line.startsWith('D') && open.fields.D)) {
        open = { fields: {}, account, line: index + 1 };
        records.push(open);
      }
      open.fields[line.charAt(0)] ??= line.slice(1).trim();
    }
  }
  const isCutOff = open !== null && !(open.fields.T && text.endsWith('\n'));
  return { records: isCutOff ? records.slice(0, -1) : records, isCutOff };
}

/** Quicken writes 5 January 2004 as `1/ 5' 4`. */
const plainDate = (written = ''): string =>
  written
    .replace(/' ?(\d)$/, "'0$1")
    .replace("'", '/')
    .replace(/(?<=[/.-]) +/g, '');

export function parseQif(text: string, hints: StatementHints): RawReading | OpenQuestions {
  const { records, isCutOff } = recordsOf(text);
  const written = records.map(({ fields: { D, P, M, T, U } }) => [plainDate(D), P ?? M ?? '', T ?? U ?? '']);
  return withPreview({ headings: [], rows: written }, () => {
    const dates = settleDates(
      written.map(([date = '']) => date),
      createDayReader(hints.locale),
      hints,
    );
    const numbers = settleNumbers(
      written.map(([, , amount = '']) => amount),
      hints,
    );
    const faults: StatementFault[] = isCutOff ? [cutOffAt(lastLineOf(text))] : [];
    const statements = new Map<string | null, RawStatement>();
    for (const [index, { fields, account, line }] of records.entries()) {
      const statement = statements.get(account) ?? {
        account,
        currency: null,
        opening: null,
        closing: null,
        line,
        entries: [],
      };
      statements.set(account, statement);
      const [date, figure] = [dates.days[index], figureOf(written[index]?.[2], numbers.side)];
      if (!date || !figure) faults.push(unreadableAt(line, written[index]?.join(' ') ?? ''));
      else if (/^opening balance$/i.test(fields.P ?? '')) statement.opening = decimalOf(figure.value);
      else
        statement.entries.push({
          date,
          amount: decimalOf(figure.value),
          counterparty: fields.P,
          texts: [fields.M],
          line,
        });
    }
    return { statements: [...statements.values()], faults, proved: { ...dates.proved, ...numbers.proved } };
  });
}
