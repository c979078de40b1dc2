/** Whether the office itself issued a paper. */
import { vendorKeyOf } from '../../vendors/name.ts';
import { pageText } from '../page.ts';
import type { OfficeIdentity } from '../reading.ts';
import type { Look } from './look.ts';
import { isCompany, isSameName, keyOf, type Name } from './names.ts';
import { partyBlocks } from './parties.ts';

/** Whatever its marks and spaces, and with or without its country's letters. */
function holdsTaxId(text: string, taxId: string | null): boolean {
  const key = keyOf(taxId ?? '').replace(/^\p{L}{2}(?=\d{7})/u, '');
  return key.length >= 7 && text.split('\n').some((line) => keyOf(line).includes(key));
}

const namesOf = (office: OfficeIdentity | undefined): string[] => [office?.name ?? [], office?.aliases ?? []].flat();

/** Whether a party, by its name or its tax id, is the office. */
export const isOffice = (
  party: { name: string | null; taxId?: string | null },
  office: OfficeIdentity | undefined,
): boolean =>
  namesOf(office).some((name) => isSameName(name, party.name ?? '')) ||
  holdsTaxId(party.taxId ?? '', office?.taxId ?? null);

/** `names` are the likely issuers, best first, with the office's own among them. */
export function issuedByOffice(look: Look, names: Name[], office: OfficeIdentity | undefined): 'yes' | 'no' | 'maybe' {
  if (!office) return 'no';
  const holdsOffice = (kind: 'seller' | 'buyer'): boolean =>
    partyBlocks(look, kind).some(({ name, cells }) =>
      [name?.text ?? '', ...cells.map(({ text }) => text)].some((text) =>
        isOffice({ name: text, taxId: text }, office),
      ),
    );
  if (holdsOffice('buyer')) return 'no';
  if (holdsOffice('seller')) return 'yes';
  if (partyBlocks(look, 'seller').some(({ name }) => name)) return 'no';

  const text = pageText(look.rows);
  const [first] = names;
  const isFirst = first !== undefined && isOffice(first, office);
  const hasTaxId = holdsTaxId(text, office.taxId);
  if (partyBlocks(look, 'buyer').some(({ name }) => name)) return isFirst ? 'yes' : hasTaxId ? 'maybe' : 'no';
  if (!isFirst) return 'no';
  // With no label, the first name may be the addressee's. An issuer names itself again, in the footer or by its tax id.
  const timesNamed = (name: string): number => keyOf(text).split(vendorKeyOf(name)).length - 1;
  const rival = names.find(
    (other) => !isOffice(other, office) && (isCompany(other.name, look.findCues) || other.score > 4),
  );
  const lead = timesNamed(first.name) + Number(hasTaxId) - (rival ? timesNamed(rival.name) : 1);
  return lead > 0 ? 'yes' : lead < 0 ? 'no' : 'maybe';
}
