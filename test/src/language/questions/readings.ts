import { planByRules } from '../../../../agents/builtin-planner.ts';
import type { App } from '../../../../server/app.ts';
import { contextOutsideChat } from '../../../../tools/kit/toolbox.ts';

const TODAY = '2026-12-21';
const VENDORS =
  `Shell, BP, ACME Corp, Starbucks, Uber, Uber Eats, Amazon, Staples, Total, Office Depot, Best Buy, Delta Air Lines,
  McDonald's, Marks & Spencer, 7-Eleven, Pertamina, Indomaret, Grab, PT Maju Jaya, Toko Sinar`.split(/,\s+/);

/** The plan for a message as one line, such as `sum category=Fuel`. */
function lineOf({ tool, input }) {
  if (tool !== 'ask_documents') return 'elsewhere';
  if (input.unclear) return 'unclear';
  const { measure, from, to, ...rest } = input;
  const fields = Object.entries(rest).map(([name, value]) => (value === true ? name : `${name}=${value}`));
  return [measure ?? 'list', ...fields.sort(), (from || to) && `${from ?? ''}..${to ?? ''}`].filter(Boolean).join(' ');
}

/** Fills a sample office, and returns a reader of its admin's messages. One that starts with "+" follows the last. */
export async function openReader(app: App) {
  const add = (name: string, handle: string, department: string, role?: 'admin') =>
    app.people.add({ name, handle, department, role, email: `${handle.toLowerCase()}@example.com` });
  await add('Alice Sample', 'USER2', 'Sales');
  await add('Budi Contoh', 'USER3', 'Marketing');
  const viewer = await app.people.viewer((await add('Admin Sample', 'USER1', 'Finance', 'admin')).id);
  const file = (fields) =>
    app.documents.file(viewer, {
      cause: JSON.stringify(fields),
      fields: { title: 'Sample', topic: 'FIN-02', ...fields },
    });
  for (const vendor of VENDORS) await file({ vendor });
  await file({
    category: 'Training',
    text: 'The notice period is 30 days. A late fee applies. Denda keterlambatan 2%.',
  });

  let previous = [];
  async function read(message: string) {
    const text = message.replace(/^\+ /, '');
    const scene = {
      ...contextOutsideChat(app, viewer, ''),
      today: TODAY,
      text,
      previous: text === message ? [] : previous,
    };
    previous = (await planByRules(app.toolbox.offeredTo(app, viewer), scene)).calls;
    return previous.map(lineOf)[0] ?? 'elsewhere';
  }
  return { read, viewer };
}
