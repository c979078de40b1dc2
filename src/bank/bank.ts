import type { Platform } from '../platform/platform.ts';
import { type BankLookup, createBankLookup } from './lookup.ts';
import type { PayableSource } from './matching/payable.ts';
import { type BankRepository, createBankRepository } from './repository.ts';

export interface Bank extends BankLookup {
  repository: BankRepository;
  /** Lets lines pay a feature's records. Call it once, when the feature is built. */
  offer(source: PayableSource): void;
}

export function createBank(parts: Pick<Platform, 'store'>): Bank {
  const repository = createBankRepository(parts);
  const sources: PayableSource[] = [];
  return { repository, ...createBankLookup(repository), offer: (source) => void sources.push(source) };
}
