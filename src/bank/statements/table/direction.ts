/** Chooses among the possible amounts, and the meaning of their signs, where no balance decides. */
import { flaggedDirection, type MoneyDirection, suggestedDirection } from '../../../language/columns/columns.ts';
import { phrase, verbatim } from '../../../lib/localizer.ts';
import { shorten } from '../../../lib/text.ts';
import { ask } from '../questions.ts';
import type { StatementLayout } from '../statement.ts';
import { type AmountSource, ANSWERED } from './amounts.ts';
import { cellText } from './cells.ts';
import { shareOf, type TableColumn } from './columns.ts';
import type { EntryRow } from './rows.ts';

/** The answer that every row is money out. */
const ALL = '*';

export interface DirectionClues {
  rows: EntryRow[];
  columns: TableColumn[];
  layout: StatementLayout;
  /** The file speaks of a credit card, whose balance may be what is owed. */
  isCard: boolean;
  /** A balance rises with the amounts as written (1), or falls (-1). */
  balanceMoves: bigint | null;
}

/** How many entries have words that agree with a minus for money out, and how many differ. */
export function wordVotes(
  amounts: (bigint | null)[],
  { rows, columns }: Pick<DirectionClues, 'rows' | 'columns'>,
): { agree: number; differ: number } {
  const kinds = columns.filter(({ roles, holds }) => holds === 'text' && roles.has('direction'));
  const votes = { agree: 0, differ: 0 };
  for (const [at, { cells, counterparty, texts }] of rows.entries()) {
    const said: (MoneyDirection | null)[] = [
      ...kinds.map((column) => flaggedDirection(cellText(cells[column.at]))),
      ...[...texts, counterparty ?? ''].map(suggestedDirection),
      ...kinds.map((column) =>
        /^payment$/i.test(cellText(cells[column.at])) ? null : suggestedDirection(cellText(cells[column.at])),
      ),
    ];
    const [direction, amount] = [said.find(Boolean), amounts[at]];
    if (direction && amount) votes[(direction === 'out') === amount < 0n ? 'agree' : 'differ']++;
  }
  return votes;
}

export function likeliestSource(
  sources: AmountSource[],
  clues: Pick<DirectionClues, 'rows' | 'columns'>,
): AmountSource | undefined {
  const top = Math.max(...sources.map(({ rank }) => rank));
  const distinct = new Map(
    sources
      .filter(({ rank }) => rank === top)
      .reverse()
      .map((source) => [source.amounts.join(), source]),
  );
  const rivals = [...distinct.values()].reverse();
  if (rivals.length < 2 || top === ANSWERED) return rivals[0];
  const arePairs = rivals.every(({ columns }) => columns.length === 2);
  const worded = rivals.filter(({ amounts }) => {
    const { agree, differ } = wordVotes(amounts, clues);
    return agree > 1 && !differ;
  });
  if (arePairs && worded.length === 1) return worded[0];
  const key = arePairs ? 'debitColumn' : 'amountColumn';
  const columns = new Set(rivals.flatMap(({ columns }) => columns.slice(0, 1)));
  return ask(
    key,
    phrase(`statements.ask.${key}`),
    [...columns].map((column) => [column.key, column.label]),
  );
}

/** Unsigned amounts beside a column of two unknown words, of which one may mean money out. */
function byUnknownFlag(
  amounts: (bigint | null)[],
  { rows, columns, layout }: DirectionClues,
): (bigint | null)[] | null {
  const flags = columns.filter(({ holds, texts, roles }) => {
    const isOther = (['status', 'category', 'description', 'counterparty', 'account'] as const).some((role) =>
      roles.has(role),
    );
    return holds === 'text' && !isOther && texts.length >= rows.length && texts.every(({ length }) => length <= 12);
  });
  const answer = layout.moneyOutFlag;
  const answered = flags.find(({ texts }) => answer && texts.includes(answer));
  if (answered)
    return amounts.map(
      (amount, at) => amount && (cellText(rows[at]?.cells[answered.at]) === answer ? -amount : amount),
    );
  const flag = flags.find(({ texts }) => texts.length > 2 && new Set(texts).size === 2);
  if (!flag) return null;
  if (answer === ALL) return amounts.map((amount) => amount && -amount);
  return ask('moneyOutFlag', phrase('statements.ask.moneyOutFlag'), [
    ...[...new Set(flag.texts)].map((text): Parameters<typeof ask>[2][0] => [text, verbatim(text)]),
    [ALL, phrase('statements.both')],
  ]);
}

function moneyOutSign(
  amounts: (bigint | null)[],
  column: TableColumn | undefined,
  clues: DirectionClues,
): 'negative' | 'positive' {
  const { rows, isCard, balanceMoves } = clues;
  const negatives = amounts.filter((amount) => amount && amount < 0n).length;
  const positives = amounts.filter((amount) => amount && amount > 0n).length;
  const { agree, differ } = wordVotes(amounts, clues);
  const wordsSay = agree > differ * 2 ? 'negative' : differ > agree * 2 ? 'positive' : null;
  if (!positives && !negatives) return 'negative';
  if (negatives >= positives && (wordsSay !== 'positive' || (differ < 2 && !isCard))) return 'negative';
  if (balanceMoves && !isCard) {
    const proven = balanceMoves > 0n ? 'negative' : 'positive';
    if (wordsSay === null || wordsSay === proven) return proven;
  } else if (positives > negatives) {
    // Without a minus anywhere, words of both kinds mean that the direction stands somewhere else.
    if (wordsSay && (negatives || (wordsSay === 'positive' && !agree))) return wordsSay;
    if (isCard && !negatives && !agree) return 'positive';
    if (!isCard && !differ && negatives * 2 >= positives) return 'negative';
  }
  const row =
    rows[
      Math.max(
        0,
        amounts.findIndex((amount) => amount && amount > 0n),
      )
    ];
  const words = shorten(row?.counterparty ?? row?.texts[0] ?? row?.date ?? '', 40);
  const text = `${words} ${cellText(row?.cells[column?.at ?? 0])}`;
  const [out, into] = [phrase('statements.moneyOut'), phrase('statements.moneyIn')];
  return ask('moneyOut', phrase('statements.ask.moneyOut', { text }), [
    ['positive', positives ? out : into],
    ['negative', positives ? into : out],
  ]);
}

/** The amounts with money out as negative. */
export function directedAmounts(
  { amounts, isDirected, columns }: AmountSource,
  clues: DirectionClues,
): (bigint | null)[] {
  if (isDirected) return amounts;
  const isUnsigned = amounts.every((amount) => !amount || amount > 0n);
  const flagged = isUnsigned && !clues.balanceMoves && !clues.layout.moneyOut ? byUnknownFlag(amounts, clues) : null;
  if (flagged) return flagged;
  // An answer about one of the bank's formats must not turn another one round.
  const { agree, differ } = wordVotes(amounts, clues);
  const isPlainlyNegative = agree > 0 && !differ && shareOf(amounts, (amount) => amount && amount < 0n) > 0.5;
  const sign = isPlainlyNegative ? 'negative' : (clues.layout.moneyOut ?? moneyOutSign(amounts, columns[0], clues));
  return sign === 'negative' ? amounts : amounts.map((amount) => amount && -amount);
}
