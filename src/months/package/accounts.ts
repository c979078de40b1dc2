/** `schemas/books/accounts.yml`: which accounts the package books to. */
import { z } from 'zod';
import { fold } from '../../lib/text.ts';
import type { Settings } from '../../platform/settings.ts';
import { listYamlFiles, readYamlFile } from '../../platform/yaml-files.ts';

/** beancount's rule, which is the stricter one. */
const ACCOUNT = /^(Assets|Liabilities|Equity|Income|Expenses)(:[\p{Lu}\d][\p{L}\d-]*)+$/u;

const account = z
  .string()
  .regex(ACCOUNT, 'write it as Expenses:Office-Rent, under Assets, Liabilities, Equity, Income or Expenses');
const name = z.union([z.string(), z.number().transform(String)]);
const names = z.strictObject({ xero: name, quickbooks: name });
const target = names.extend({ account });

const accountsSchema = z.strictObject({
  categories: z.record(z.string(), target.partial()),
  other: target,
  credit: z.strictObject({ invoice: account, own: account, office: account }),
  taxAccount: account.nullable(),
  taxRates: z.array(z.number().positive().max(100)),
  taxNames: z.object({ none: names, other: names }).catchall(names),
});
export type Accounts = z.infer<typeof accountsSchema>;
export type ExpenseAccount = Accounts['other'];

/** The operator's file need only hold the keys that it changes. */
export function loadAccounts(settings: Pick<Settings, 'ARSIP_SCHEMAS'>): Accounts {
  const [builtIn = '', own = ''] = [{}, settings].map((each) => listYamlFiles(each, 'books').get('accounts'));
  const [defaults, changes] = [readYamlFile(builtIn, accountsSchema), readYamlFile(own, accountsSchema.partial())];
  return { ...defaults, ...changes, categories: { ...defaults.categories, ...changes.categories } };
}

export function expenseAccountOf({ categories, other }: Accounts, category: string | null): ExpenseAccount {
  const listed = Object.entries(categories).findLast(([known]) => fold(known) === fold(category ?? ''));
  return { ...other, ...listed?.[1] };
}
