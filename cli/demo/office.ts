import type { Services } from '../../src/services.ts';
import { importStatements } from './bank.ts';
import { submitTrip } from './claims.ts';
import { addDirectories } from './directories.ts';
import { filePurchase, fileRecentReceipts } from './paperwork.ts';
import { filePapers } from './purchases.ts';
import { fileSpending } from './spending.ts';
import { addStaff, type Staff } from './staff.ts';

const APPROVAL_WORKFLOW = 'large-expense-approval';

/** Fills an empty install with a made-up office. Dates count back from today, so it never looks stale. */
export async function furnishOffice(services: Services): Promise<Staff> {
  const staff = await addStaff(services);
  await services.office.change({ name: 'Sample Studio Ltd' });
  await addDirectories(services, staff);
  await fileSpending(services, staff);
  await filePurchase(services, staff);
  await filePapers(services, staff);
  await importStatements(services, staff);
  await submitTrip(services, staff);

  // Switched on this late, it asks about the newest receipts alone and not about a year of history.
  await services.workflows.change(staff.admin, APPROVAL_WORKFLOW, { enabled: true });
  await fileRecentReceipts(services, staff);

  await services.notifications.send(staff.admin.id, {
    cause: 'demo:welcome',
    kind: 'general',
    type: 'info',
    title: 'Welcome to the demo',
    message: 'Everything here is made up. Ask the chat "how much did we spend on fuel last month?"',
    link: '/',
  });
  return staff;
}
