import { verify } from '../../src/upkeep/verify.ts';
import type { Office } from './office.ts';

/** What `arsip verify` would print, without the cost of a process. */
export async function findingsIn({ app }: Pick<Office, 'app'>) {
  const findings = [];
  for await (const finding of verify(app)) findings.push(finding);
  return findings;
}
