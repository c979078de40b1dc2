/** The other party of a paper: its vendor, or the customer when the office issued it. */
import type { ReadingDefaults } from '../reading.ts';
import { settleVendor } from './known-vendors.ts';
import { isSheet, type Look } from './look.ts';
import { isOffice, issuedByOffice } from './office.ts';
import { type ChosenVendor, chooseVendor, labelledNames, vendorCandidates } from './vendor.ts';

/** `best` is the one of the looks that the other fields are read from. */
export function findParty(
  looks: Look[],
  best: Look,
  { office, vendors = [] }: ReadingDefaults,
  { isBill }: { isBill: boolean },
): { party: ChosenVendor | null; issued: ReturnType<typeof issuedByOffice> } {
  const names = looks.map(vendorCandidates);
  const issued = isBill ? issuedByOffice(best, names[looks.indexOf(best)] ?? [], office) : 'no';
  const others = [issued === 'yes' ? labelledNames(best, 'buyer') : [], ...names].map((found) =>
    found.filter((name) => !isOffice(name, office)),
  );
  const chosen = chooseVendor(others, { onSheet: isSheet(best) });
  const known = issued === 'yes' ? [] : vendors.filter((vendor) => !isOffice(vendor, office));
  return { party: settleVendor(chosen, others.flat(), best, known), issued };
}
