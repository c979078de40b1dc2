/** Takes a statement from its file to its lines, asking what the file leaves open. */
import { dayIn, now } from '../../lib/dates.ts';
import { ArsipError } from '../../lib/errors.ts';
import { idFrom } from '../../lib/ids.ts';
import { localizerFor, type Phrase } from '../../lib/localizer.ts';
import { requireRole, type Viewer } from '../../people/person.ts';
import { type FileRef, readFileBytes } from '../../platform/files/files.ts';
import { findOne, insertOnce, update } from '../../platform/store/records.ts';
import { accountKeyOf, openAccount } from '../accounts.ts';
import { askHolder } from '../asking.ts';
import type { BankParts } from '../dependencies.ts';
import type { Reconciling } from '../matching/reconciling.ts';
import type { StatementReader } from '../statements/reader.ts';
import type {
  ParsedStatement,
  StatementLayout,
  StatementPreview,
  StatementQuestion,
  StatementResult,
} from '../statements/statement.ts';
import type { StatementImport } from './import.ts';
import { accountNamesFor, guessAccount, numberKeyOf } from './placing.ts';
import { bookingsOf, periodOf, storeLines } from './storing.ts';

/** As many statements as are looked through to find a file's account. */
const RECENT = 200;

export interface ImportAnswers {
  /** A name. The account is made when it is first used. */
  account?: string;
  layout?: StatementLayout;
  /** Imports it though it is cut off or does not add up. */
  force?: boolean;
}

export type ImportStep = { statement: StatementImport } & (
  | { needs: null; isRepeat: boolean; assumedCurrency: string | null }
  | { needs: 'account'; accounts: string[] }
  | { needs: 'layout'; questions: StatementQuestion[]; preview: StatementPreview }
  | { needs: 'force' | 'format'; says: Phrase }
);

export interface Importing {
  /** Keeps a statement, and reads nothing yet. Anyone may hand one in. */
  receive(sender: Viewer, sent: { cause: string; file: FileRef }): Promise<StatementImport>;
  /** Imports it, or says what is needed first. A file that is no statement is refused, and let go of. */
  advance(viewer: Viewer, id: string, answers?: ImportAnswers): Promise<ImportStep>;
  /** Goes on with one that a crash has cut short. */
  resume(statement: StatementImport): Promise<void>;
}

type Read = Extract<StatementResult, { outcome: 'read' }>;

export function createImporting(parts: BankParts & { reader: StatementReader; reconciling: Reconciling }): Importing {
  const { repository, reader, reconciling } = parts;
  const { statements, accounts } = repository;
  const save = async (statement: StatementImport, fields: Partial<StatementImport>): Promise<StatementImport> =>
    (await update(statements, statement.id, () => fields)) ?? { ...statement, ...fields };
  const recent = (): Promise<StatementImport[]> =>
    statements.find({ where: { status: 'imported' }, orderBy: 'to', descending: true, limit: RECENT });

  async function read({ file, accountName, layout, locale, currency }: StatementImport): Promise<StatementResult> {
    const account = accountName ? await findOne(accounts, { key: accountKeyOf(accountName) }) : null;
    const hints = { locale, currency: account?.currency ?? currency, layout: { ...account?.layout, ...layout } };
    return reader.read({ name: file.name, bytes: await readFileBytes(parts.files, file.sha256) }, hints);
  }

  async function remember(name: string, parsed: ParsedStatement, layout: StatementLayout) {
    const account = await openAccount(parts, name);
    const number = numberKeyOf(parsed);
    const learnt = await update(accounts, account.id, ({ numbers, currency }) => ({
      layout,
      currency: currency ?? parsed.currency,
      numbers: number && !numbers.includes(number) ? [...numbers, number] : numbers,
    }));
    return learnt ?? account;
  }

  async function commit(statement: StatementImport, result: Read): Promise<StatementImport> {
    await reconciling.begin();
    const names = accountNamesFor(statement.accountName ?? '', await accounts.find(), result.statements);
    const sections = [];
    for (const [place, parsed] of result.statements.entries()) {
      const account = await remember(names[place] ?? '', parsed, result.layout);
      sections.push({ parsed, account, bookings: bookingsOf(parsed, result.format) });
    }
    const today = dayIn('UTC', statement.receivedAt);
    const periods = sections.flatMap(
      ({ account, parsed, bookings }) => periodOf(account.id, parsed, bookings, today) ?? [],
    );
    await save(statement, {
      periods,
      to:
        periods
          .map(({ to }) => to)
          .sort()
          .at(-1) ?? null,
    });
    const counts: StatementImport['counts'] = { added: 0, known: 0, pending: 0 };
    // A file may give one account day by day, and equal payments are only told apart when seen together.
    const involved = [...new Map(sections.map(({ account }) => [account.id, account])).values()];
    for (const account of involved) {
      const own = sections.filter((section) => section.account.id === account.id);
      const bookings = own.flatMap((section) => section.bookings).sort((a, b) => a.date.localeCompare(b.date));
      const added = await storeLines(parts, statement, account, bookings);
      const late = added.filter(({ isLate }) => isLate).length;
      counts.added += added.length;
      counts.known += bookings.length - added.length;
      if (late) counts.late = (counts.late ?? 0) + late;
      counts.pending += own.flatMap(({ parsed }) => parsed.entries).length - bookings.length;
    }
    await reconciling.catchUp();
    for (const account of counts.added ? involved : [])
      await askHolder(parts, account, `${statement.id}:${account.id}`);
    const imported = await save(statement, { status: 'imported', counts });
    repository.announce(involved);
    return imported;
  }

  async function placed(statement: StatementImport, result: StatementResult): Promise<StatementImport> {
    const plainName = localizerFor(statement.locale).t('bank.plainAccount');
    const clues = {
      accounts: await accounts.find(),
      earlier: await recent(),
      sha256: statement.file.sha256,
      plainName,
    };
    return save(statement, { accountName: guessAccount(clues, result.outcome === 'read' ? result.statements : []) });
  }

  async function importRead(statement: StatementImport, result: Read, force: boolean): Promise<ImportStep> {
    const key = accountKeyOf(statement.accountName ?? '');
    const twin = (await recent()).find(
      ({ file, accountName }) => file.sha256 === statement.file.sha256 && accountKeyOf(accountName ?? '') === key,
    );
    if (twin) {
      await statements.remove({ id: statement.id });
      const counts = { added: 0, known: twin.counts.added + twin.counts.known, pending: twin.counts.pending };
      return { needs: null, statement: { ...twin, counts }, isRepeat: true, assumedCurrency: null };
    }
    if (result.fault && !force) return { needs: 'force', statement, says: result.fault.says };
    const isNew = !(await findOne(accounts, { key }));
    const assumedCurrency =
      (isNew && result.statements.find(({ currencyAssumed }) => currencyAssumed)?.currency) || null;
    const begun = await save(statement, { status: 'importing', isForced: result.fault !== null });
    return { needs: null, statement: await commit(begun, result), isRepeat: false, assumedCurrency };
  }

  async function resume(statement: StatementImport): Promise<void> {
    const result = await read(statement);
    await (result.outcome === 'read' ? commit(statement, result) : save(statement, { status: 'waiting' }));
  }

  async function advance(
    viewer: Viewer,
    id: string,
    { account, layout, force = false }: ImportAnswers = {},
  ): Promise<ImportStep> {
    requireRole(viewer, 'accountant');
    const found = await statements.get(id);
    if (!found) throw ArsipError.of('missing', 'bank.unknown_statement');
    if (found.status === 'undone' || found.status === 'undoing')
      throw ArsipError.of('conflict', 'bank.undone', { name: found.file.name });
    if (found.status === 'importing') await resume(found);
    if (found.status === 'importing' || found.status === 'imported')
      return { needs: null, statement: (await statements.get(id)) ?? found, isRepeat: false, assumedCurrency: null };

    let statement = await save(found, {
      accountName: account ?? found.accountName,
      layout: { ...found.layout, ...layout },
    });
    let result = await read(statement).catch(async (error: unknown) => {
      if (error instanceof ArsipError && error.kind !== 'unavailable') await statements.remove({ id });
      throw error;
    });
    if (result.outcome === 'not-a-statement') {
      await statements.remove({ id });
      throw new ArsipError('invalid', 'bank.not_a_statement', result.says);
    }
    if (result.outcome === 'unproven')
      return { needs: 'format', statement: await save(statement, { status: 'unread' }), says: result.says };
    if (!statement.accountName) {
      statement = await placed(statement, result);
      if (!statement.accountName)
        return {
          needs: 'account',
          statement,
          accounts: (await accounts.find({ orderBy: 'key' })).map(({ name }) => name),
        };
      result = await read(statement);
    }
    if (result.outcome === 'read') return importRead(statement, result, force);
    if (result.outcome !== 'unclear') return { needs: 'format', statement, says: result.says };
    return { needs: 'layout', statement, questions: result.questions, preview: result.preview };
  }

  return {
    advance,
    resume,
    async receive(sender, { cause, file }) {
      const id = idFrom('statement', cause);
      const waiting = { status: { in: ['waiting', 'unread'] }, 'file.sha256': file.sha256 };
      const earlier = (await statements.get(id)) ?? (await findOne(statements, waiting, { orderBy: 'to' }));
      if (earlier) return earlier;
      const currency = (await parts.office.get()).currency ?? sender.currency;
      const statement = await insertOnce(statements, {
        ...{ id, file, senderId: sender.id, receivedAt: now(), locale: sender.locale, currency, status: 'waiting' },
        ...{
          accountName: null,
          layout: {},
          periods: [],
          to: null,
          isForced: false,
          counts: { added: 0, known: 0, pending: 0 },
        },
      });
      repository.announce();
      return statement;
    },
  };
}
