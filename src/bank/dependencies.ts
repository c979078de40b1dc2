import type { Documents } from '../documents/documents.ts';
import type { ClosedMonths } from '../months/closed-months.ts';
import type { Notifications } from '../notifications/notifications.ts';
import type { OfficeProfile } from '../office/office.ts';
import type { People } from '../people/people.ts';
import type { Platform } from '../platform/platform.ts';
import type { Purchases } from '../purchases/purchases.ts';
import type { Rates } from '../rates/rates.ts';
import type { Catalog } from '../topics/catalog.ts';
import type { PayableSource } from './matching/payable.ts';
import type { BankRepository } from './repository.ts';

export interface BankDependencies extends Pick<Platform, 'store' | 'files' | 'events' | 'jobs' | 'log'> {
  catalog: Catalog;
  people: People;
  documents: Documents;
  purchases: Purchases;
  notifications: Notifications;
  office: OfficeProfile;
  closedMonths: ClosedMonths;
  rates: Rates;
}

/** What the parts of the feature share. */
export interface BankParts extends BankDependencies {
  repository: BankRepository;
  sources: PayableSource[];
}
