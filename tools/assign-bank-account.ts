import { z } from 'zod';
import { readBareHolder, readHolder } from '../src/language/intents/bank.ts';
import { certain } from '../src/language/intents/intent.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { fold } from '../src/lib/text.ts';
import type { Person } from '../src/people/person.ts';
import { defineTool, type MessageContext } from './kit/tool.ts';

async function personCalled(who: string, { services }: MessageContext): Promise<Person> {
  const namesOf = ({ name, email, handle }: Person): string[] => [name, email, handle, ...name.split(' ')].map(fold);
  const [only, another] = (await services.people.list()).filter(
    (person) => !person.disabled && namesOf(person).includes(fold(who)),
  );
  if (only && !another) return only;
  throw ArsipError.of('missing', 'bank.unknown_holder', { who });
}

export default defineTool({
  name: 'assign_bank_account',
  description: 'Says whose bank account or card it is. That person is then asked for its missing receipts.',
  input: z.object({
    account: z.string().max(80),
    person: z.string().max(200).optional().describe('A name or an email address. Leave it out for nobody'),
  }),
  role: 'accountant',
  writes: true,
  async understand({ utterance, services, viewer }) {
    const bare = readBareHolder(utterance);
    const isAccount =
      bare && (await services.bank.accounts(viewer)).some(({ name }) => fold(name) === fold(bare.account));
    const holder = isAccount ? bare : readHolder(utterance);
    return holder && certain(holder);
  },
  async run({ account: name, person }, context) {
    const { services, viewer, localizer } = context;
    const holder = person ? await personCalled(person, context) : null;
    const account = await services.bank.changeAccount(viewer, name, { holderId: holder?.id ?? null });
    const text = holder
      ? localizer.t('bank.heldBy', { account: account.name, name: holder.name })
      : localizer.t('bank.heldByNobody', { account: account.name });
    return { data: await services.bank.accountViewOf(account), card: { text } };
  },
});
