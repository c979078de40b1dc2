/** Finds the amounts that a table's balances bear out. */
import { suggestedDirection } from '../../../language/columns/columns.ts';
import type { AmountSource } from './amounts.ts';
import { type BalanceChain, type BalanceStep, chainOf, signsByBalance, strengthOf } from './balances.ts';
import { figureOf, type ReadingSide } from './cells.ts';
import { hasRole, type TableColumn } from './columns.ts';
import type { EntryRow } from './rows.ts';

export interface BalanceClues {
  rows: EntryRow[];
  columns: TableColumn[];
  side: ReadingSide;
  /** The positions of the booked rows of each account and currency. */
  groups: number[][];
  opening: bigint | null;
  closing: bigint | null;
}

export interface BalanceProof {
  source: AmountSource;
  /** Absent where the opening and the closing balance are the proof. */
  column?: TableColumn;
  /** 1 where the balance rises with the amounts, -1 where it falls. */
  moves: bigint;
  strength: number;
}

export function stepsOf(
  amounts: (bigint | null)[],
  column: TableColumn | undefined,
  group: number[],
  { rows, side }: BalanceClues,
): BalanceStep[] {
  return group.map((at) => {
    const { line, date, cells } = rows[at] as EntryRow;
    const figure = column ? figureOf(cells[column.at], side) : null;
    const balance = figure && (figure.direction === 'out' && figure.value > 0n ? -figure.value : figure.value);
    return { line, date, amount: amounts[at] ?? 0n, balance };
  });
}

export function chainsOf(
  amounts: (bigint | null)[],
  column: TableColumn | undefined,
  moves: bigint,
  clues: BalanceClues,
): BalanceChain[] {
  return clues.groups.map((group) =>
    chainOf(
      stepsOf(amounts, column, group, clues).map((step) => ({
        ...step,
        balance: step.balance && step.balance * moves,
      })),
    ),
  );
}

/** Some accounts take a fee with the payment, and list it in a column of its own. */
function withFees(source: AmountSource, { rows, columns, side }: BalanceClues): AmountSource[] {
  const fee = columns.find((column) => column.holds === 'figures' && hasRole(column, 'fee'));
  if (!fee) return [];
  const amounts = source.amounts.map((amount, at) => {
    const value = figureOf(rows[at]?.cells[fee.at], side)?.value ?? 0n;
    return amount === null ? null : amount + (value > 0n ? -value : value);
  });
  return [{ ...source, amounts }];
}

/** Unsigned amounts, signed by the balance. The first has no balance before it, so its words must tell. */
function signedBy(column: TableColumn, source: AmountSource, clues: BalanceClues): AmountSource[] {
  const [group, ...others] = clues.groups;
  if (source.columns.length > 1 || group?.length !== clues.rows.length || others.length) return [];
  const sizes = clues.rows.map(({ cells }) => figureOf(cells[source.columns[0]?.at ?? 0], clues.side)?.value ?? null);
  if (sizes.some((size) => size === null || size < 0n)) return [];
  const signed = signsByBalance(stepsOf(sizes, column, group, clues), clues.opening);
  if (!signed) return [];
  const amounts = signed.map((amount, at) => {
    const direction = suggestedDirection(clues.rows[at]?.texts.join(' ') ?? '');
    const size = sizes[at] ?? 0n;
    return (
      amount ?? (source.isDirected ? (source.amounts[at] ?? null) : direction && (direction === 'out' ? -size : size))
    );
  });
  return [{ ...source, amounts, isDirected: true }];
}

const gapsIn = ({ source }: BalanceProof): number => source.amounts.filter((amount) => amount === null).length;

export function bestProof(sources: AmountSource[], clues: BalanceClues): BalanceProof | undefined {
  const { columns, opening, closing, groups } = clues;
  const figures = columns.filter(({ holds }) => holds === 'figures');
  const headed = figures.filter((column) => hasRole(column, 'balance'));
  const balances = headed.length
    ? headed
    : figures.filter(({ roles, texts }) => !roles.size && new Set(texts).size > 1);

  function proofsOf(source: AmountSource, column?: TableColumn): BalanceProof[] {
    const sum = groups.flat().reduce((total, at) => total + (source.amounts[at] ?? 0n), 0n);
    return [1n, -1n].map((moves) => {
      const chains = column ? chainsOf(source.amounts, column, moves, clues) : [];
      const addsUp = opening !== null && sum !== 0n && opening + sum * moves === closing;
      const opens = opening !== null && chains[0]?.opening === opening * moves;
      const strength = chains.reduce((total, chain) => total + strengthOf(chain), Number(addsUp) + Number(opens));
      return { source, column, moves, strength };
    });
  }

  const proofs = sources
    .flatMap((source) => [source, ...withFees(source, clues)])
    .flatMap((source) => [
      ...balances
        .filter((column) => !source.columns.includes(column))
        .flatMap((column) => [source, ...signedBy(column, source, clues)].flatMap((one) => proofsOf(one, column))),
      ...proofsOf(source),
    ]);
  // Of two that add up, an account's balance falls with money out, unless the headings say otherwise.
  return proofs
    .filter(({ strength }) => strength > 0)
    .sort(
      (a, b) =>
        b.strength - a.strength || gapsIn(a) - gapsIn(b) || b.source.rank - a.source.rank || Number(b.moves - a.moves),
    )[0];
}
