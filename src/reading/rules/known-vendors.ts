/** Settles a name by the vendors that the office already has. */
import { distance } from 'fastest-levenshtein';
import { marksIn } from '../../vendors/marks.ts';
import { vendorKeyOf } from '../../vendors/name.ts';
import { pageText } from '../page.ts';
import type { KnownVendor } from '../reading.ts';
import { isSheet, type Look } from './look.ts';
import { isRelatedName, type Name } from './names.ts';
import type { ChosenVendor } from './vendor.ts';

const MAX_CANDIDATES = 6;

/** OCR may get a letter in six wrong, but a number or a last letter tells one branch from another. */
function knownAs(
  { name, confidence }: Pick<Name, 'name' | 'confidence'>,
  vendors: KnownVendor[],
): KnownVendor | undefined {
  const key = vendorKeyOf(name);
  const within = (errors: number): KnownVendor[] =>
    vendors.filter((vendor) =>
      [vendor.name, ...vendor.aliases].some((known) => distance(vendorKeyOf(known), key) <= errors),
    );
  const isMisreadable = confidence < 0.9 && !/\d|\s\S$/.test(name);
  const near = isMisreadable ? within(Math.floor(key.length / 6)) : [];
  return within(0)[0] ?? (near.length === 1 ? near[0] : undefined);
}

/** A mark that two vendors share is a bank's, a platform's or the buyer's. */
function markedBy(look: Look, vendors: KnownVendor[]): { vendor: KnownVendor; marks: string[] } | null {
  const owned = marksIn(pageText(look.rows)).flatMap((mark) => {
    const [vendor, another] = vendors.filter(({ marks }) => marks.includes(mark));
    return vendor && !another ? { vendor, mark } : [];
  });
  const vendor = owned[0]?.vendor;
  return vendor && owned.every((one) => one.vendor === vendor)
    ? { vendor, marks: owned.map(({ mark }) => mark) }
    : null;
}

export function settleVendor(
  chosen: ChosenVendor | null,
  names: Name[],
  look: Look,
  vendors: KnownVendor[],
): ChosenVendor | null {
  if (!vendors.length) return chosen;
  const settled = (
    { name }: KnownVendor,
    sure: boolean,
    printed?: Pick<Name, 'name' | 'cell'> | null,
  ): ChosenVendor => ({
    name: printed && vendorKeyOf(printed.name) === vendorKeyOf(name) ? printed.name : name,
    sure,
    isFaint: !sure,
    cell: printed?.cell,
  });
  const confidence = chosen?.cell?.confidence ?? 0;
  const same = chosen && knownAs({ name: chosen.name, confidence }, vendors);
  const marked = markedBy(look, vendors);
  if (same && (chosen.sure || !marked || marked.vendor === same))
    return settled(same, chosen.sure || chosen.isFaint || marked !== null, chosen);

  if (marked) {
    const printed = names.find(({ name }) => isRelatedName(name, marked.vendor.name));
    const isChosen = chosen && isRelatedName(chosen.name, marked.vendor.name);
    // A slip has one tax id, the shop's; a sheet may print the buyer's too.
    const isProof = marked.marks.length > 1 || (!isSheet(look) && marked.marks.some((mark) => /^\d+$/.test(mark)));
    if (isChosen || !chosen?.sure || (isProof && printed)) return settled(marked.vendor, isProof || !!printed, printed);
  }
  if (chosen?.sure) return chosen;
  for (const candidate of names.slice(0, MAX_CANDIDATES)) {
    const known = candidate.score > 1 && knownAs(candidate, vendors);
    if (known) return settled(known, !isSheet(look) || candidate.backed, candidate);
  }
  return chosen;
}
