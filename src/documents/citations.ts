import { codePart } from '../lib/text.ts';
import type { People } from '../people/people.ts';
import { canSee, visibleTo } from '../people/person.ts';
import { spellingsOf } from '../purchases/comparing.ts';
import { vendorKeyOf } from '../vendors/name.ts';
import { callCodesIn } from './call-code.ts';
import { type Content, type DocumentLink, type DocumentRecord, revisionOf } from './document.ts';
import type { DocumentRepository } from './repository.ts';

const MAX_CITATIONS = 100;
/** Letters with digits, as in INV-2041, are a number wherever they stand. */
const LETTERED_NUMBER = /(?<![\w/-])(?=[\w/-]{0,40}\d{2})[a-z][\w/-]{3,40}/gi;
/** Other numbers are everywhere on a receipt, so they count only after the name of a kind of document. */
const NAMED_NUMBER =
  /\b(invoice|inv|faktur|tagihan|p\.?o|pr|so|(?:purchase|sales) (?:order|request)|ref|reference|contract|kontrak)\b[ .:#]{0,3}(?:(?:no|nr|number|nomor)\b)?[ .:#]{0,3}(\d[\w/-]{1,40})(?![.,]?\d)/gi;

function numbersIn(text: string): string[] {
  const named = [...text.matchAll(NAMED_NUMBER)].flatMap(([, kind, number = '']) => [number, kind + number]);
  return [...new Set([...named, ...(text.match(LETTERED_NUMBER) ?? [])].map(codePart))];
}

/** The numbers that a document cites, as it keeps them: those that a reader found, then any others in its text. */
export function citedBy({ title, number }: Content, text: string, found: { number: string }[] = []): string[] {
  const own = spellingsOf(number);
  const inText = numbersIn(`${title}\n${text}`).filter((key) => !own.includes(key));
  return [...new Set([...found.map((one) => one.number), ...inText].flatMap(spellingsOf))].slice(0, MAX_CITATIONS);
}

/** The REFERS_TO links that a new text gives a document: to what it cites by call code or number, if its owner may see that. */
export type Citing = (ownerId: string, content: Content, text: string, revision: number) => Promise<DocumentLink[]>;

export function createCiting({ repository, people }: { repository: DocumentRepository; people: People }): Citing {
  return async (ownerId, content, text, revision) => {
    const written = `${content.title}\n${text}`;
    const callCodes = callCodesIn(written).slice(0, MAX_CITATIONS);
    const ownNumber = codePart(content.number ?? '');
    const numbers = numbersIn(written)
      .filter((number) => number !== ownNumber)
      .slice(0, MAX_CITATIONS);
    const owner = (callCodes.length || numbers.length) && (await people.viewer(ownerId));
    if (!owner) return [];

    const byCode = callCodes.length ? await repository.records.find({ where: { id: { in: callCodes } } }) : [];
    const byNumber = await repository.records.find({
      where: { numberKey: { in: numbers }, status: { ne: 'void' }, ...visibleTo(owner) },
      orderBy: 'numberKey',
      limit: MAX_CITATIONS,
    });
    const cited = [...byCode.filter((found) => canSee(owner, found)), ...unambiguous(byNumber, content.vendor)];
    return [...new Map(cited.map((found) => [found.id, found])).values()].map((target) => ({
      type: 'REFERS_TO',
      fromRevision: revision,
      to: target.id,
      toRevision: revisionOf(target),
      comment: null,
      authorId: null,
      removed: false,
    }));
  };
}

/** Where several documents share a number, only one of the same vendor can be meant. */
function unambiguous(found: DocumentRecord[], vendor: string | null): DocumentRecord[] {
  return found.filter((document) => {
    const rivals = found.filter((other) => other !== document && other.numberKey === document.numberKey);
    const isSameVendor = ({ vendorKey }: DocumentRecord): boolean =>
      vendor !== null && vendorKey === vendorKeyOf(vendor);
    return !rivals.length || (isSameVendor(document) && !rivals.some(isSameVendor));
  });
}
