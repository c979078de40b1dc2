/** Finds the other papers of a document's purchase. It runs after the filing, so papers that arrive together meet. */
import { type Content, type DocumentLink, type DocumentRecord, revisionOf } from '../documents/document.ts';
import { type DocumentRepository, unseenAgain } from '../documents/repository.ts';
import { addDays, now } from '../lib/dates.ts';
import type { People } from '../people/people.ts';
import { canSee } from '../people/person.ts';
import { findOne, update } from '../platform/store/records.ts';
import type { Where } from '../platform/store/store.ts';
import type { Vendors } from '../vendors/vendors.ts';
import { tiedTo } from './cluster.ts';
import { compare, daysBetween, PAID_WITHIN_DAYS, type Paper, spellingsOf } from './comparing.ts';
import { isLive, tieBetween } from './grouping.ts';
import { type Matching, type Tie, type Verdict, withTies } from './purchase.ts';
import { isBill, isPayment, type RoleOf } from './roles.ts';

const MAX_CANDIDATES = 200;

export interface Matcher {
  /** How far a new document is to be compared. Null for most typed expenses, which are then filed in one write. */
  scopeFor(content: Content, paper: { cites: string[]; asks: boolean }): Promise<Matching | null>;
  /** Ties the document to what it belongs with, and lets go of what no longer fits. False when there is nothing new. */
  match(document: DocumentRecord): Promise<boolean>;
}

/** So that the graph shows a purchase, each paper refers to those that it was tied to. */
export function withLinksTo(
  document: DocumentRecord,
  others: DocumentRecord[],
  authorId: string | null,
): DocumentLink[] {
  const areLinked = (from: DocumentRecord, target: DocumentRecord): boolean =>
    from.links.some(({ to }) => to === target.id);
  const added = others
    .filter((other) => !areLinked(document, other) && !areLinked(other, document))
    .map((other) => ({ fromRevision: revisionOf(document), to: other.id, toRevision: revisionOf(other) }));
  return [
    ...document.links,
    ...added.map((ends) => ({ type: 'REFERS_TO' as const, ...ends, comment: null, authorId, removed: false })),
  ];
}

const around = (date: string): Where<DocumentRecord> => ({
  date: { gte: addDays(date, -PAID_WITHIN_DAYS), lte: addDays(date, PAID_WITHIN_DAYS) },
});

export function createMatcher(parts: {
  repository: DocumentRepository;
  people: People;
  vendors: Vendors;
  roleOf: RoleOf;
  /** Tells those who may see both. */
  tellOfBoth(filed: DocumentRecord, earlier: DocumentRecord): Promise<void>;
}): Matcher {
  const { repository, people, vendors, roleOf, tellOfBoth } = parts;
  const { records } = repository;
  const paperOf = (document: DocumentRecord): Paper => ({ ...document, role: roleOf(document) });

  async function candidatesFor(paper: Paper): Promise<Paper[]> {
    const { vendor, numberKey, date, total, currency, role } = paper;
    const numbers = [...paper.cites, ...spellingsOf(numberKey)];
    const newest = { descending: true, limit: MAX_CANDIDATES };
    const mayBeCited = vendor && numberKey && (!isPayment(role) || paper.countAs === 'expense');
    const found = await Promise.all([
      records.find({ where: { id: { in: tiedTo(paper) } } }),
      numbers.length ? records.find({ where: { numberKey: { in: numbers } }, orderBy: 'numberKey', ...newest }) : [],
      mayBeCited
        ? records.find({
            where: { vendorKey: { in: await vendors.aliasKeys(vendor) }, citesAny: true, cites: { has: numberKey } },
            orderBy: 'order',
            ...newest,
          })
        : [],
      paper.unmatched === 'alike' && date && total
        ? records.find({ where: { ...around(date), total, currency }, orderBy: 'date', ...newest })
        : [],
    ]);
    const others = new Map(found.flat().map((other) => [other.id, other]));
    others.delete(paper.id);
    return [...others.values()].map(paperOf);
  }

  /** One question is enough: about the nearest in time, and an earlier filing before one of the same moment. */
  function likeliest(paper: Paper, alike: Paper[]): Paper | undefined {
    const distance = (other: Paper): number => Math.abs(daysBetween(paper.date, other.date)) || 0;
    // The later of the two is left out, and its owner must be able to see why.
    const isFree = (other: Paper): boolean =>
      isLive(other) &&
      !(paper.role === 'invoice' && other.samePurchaseAs) &&
      (other.order < paper.order || other.ownerId === paper.ownerId);
    return alike
      .filter(isFree)
      .sort((a, b) => Number(a.order > paper.order) - Number(b.order > paper.order) || distance(a) - distance(b))[0];
  }

  async function verdictsOn(paper: Paper): Promise<Map<Paper, Verdict>> {
    const [owner, resolve] = [await people.viewer(paper.ownerId), await vendors.resolver()];
    const isSeen = (other: Paper): boolean => (owner ? canSee(owner, other) : other.ownerId === paper.ownerId);
    const verdicts = new Map<Paper, Verdict>();
    const alike: Paper[] = [];
    let [hasBill, isAsked] = [false, false];
    for (const other of await candidatesFor(paper)) {
      const [known, finding] = [tieBetween(paper, other), compare(paper, other, resolve)];
      const isKnown = known !== undefined && known.verdict !== 'apart';
      if (known?.authorId || other.erased) continue;
      hasBill ||= finding === 'same' && isSeen(other) && isLive(other) && other.role !== paper.role;
      if (!finding) {
        if (isKnown) verdicts.set(other, 'apart');
      } else if (finding === 'maybe') {
        isAsked ||= known?.verdict === 'maybe' && paper.ties.includes(known);
        if (!isKnown && isSeen(other)) alike.push(other);
      } else if (known?.verdict !== finding && !other.voided) {
        if (isSeen(other)) verdicts.set(other, finding);
        else if (finding === 'same' && !isKnown) verdicts.set(other, 'elsewhere');
      }
    }
    const asked = paper.unmatched === 'alike' && !hasBill && !isAsked && likeliest(paper, alike);
    return asked ? verdicts.set(asked, 'maybe') : verdicts;
  }

  return {
    async scopeFor(content, { cites, asks }) {
      const [role, { date, total, currency }] = [roleOf(content), content];
      if (!role) return null;
      if (role !== 'note' || content.number || cites.length) return asks && isBill(role) ? 'alike' : 'cited';
      if (!asks || !date || !total) return null;
      return (
        (await findOne(records, { paperTotal: total, ...around(date), currency }, { orderBy: 'paperTotal' })) && 'alike'
      );
    },
    async match(document) {
      const verdicts = await verdictsOn(paperOf(document));
      const having = (...wanted: Verdict[]): Paper[] =>
        [...verdicts].flatMap(([other, verdict]) => (wanted.includes(verdict) ? other : []));
      const tieTo = (to: string, verdict: Verdict): Tie => ({ to, verdict, authorId: null, at: now() });
      const unless = (ties: Tie[], more: Tie[]): Tie[] =>
        withTies(
          ties,
          more.filter(({ to }) => !ties.some((tie) => tie.to === to && tie.authorId)),
        );

      for (const other of having('elsewhere')) await tellOfBoth(document, other);
      for (const other of having('apart').filter(({ ties }) => ties.some(({ to }) => to === document.id)))
        await update(records, other.id, ({ ties }) => ({ ties: unless(ties, [tieTo(document.id, 'apart')]) }));
      if (!verdicts.size) return false;
      await update(records, document.id, (current) => ({
        ties: unless(
          current.ties,
          [...verdicts].map(([{ id }, verdict]) => tieTo(id, verdict)),
        ),
        links: current.erased ? current.links : withLinksTo(current, having('same', 'related'), null),
        unseen: unseenAgain(current, 'search'),
      }));
      return true;
    },
  };
}
