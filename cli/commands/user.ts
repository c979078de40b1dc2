import { type Command, Option } from 'commander';
import { ArsipError } from '../../src/lib/errors.ts';
import { type NewPerson, OPERATOR, ROLES } from '../../src/people/person.ts';
import { withApp } from '../command.ts';

type AddOptions = Omit<NewPerson, 'email' | 'timeZone'> & { timezone: string; json?: boolean; mail?: boolean };

export default function addUser(program: Command): void {
  const user = program.command('user').description('manage people');

  user
    .command('add <email>')
    .description('add a person and print their sign-in link')
    .requiredOption('--name <name>')
    .requiredOption('--handle <handle>', 'the first part of their call codes')
    .requiredOption('--department <department>', 'a name or a path such as Finance/Payables; made if new')
    .addOption(new Option('--role <role>').choices(ROLES).default('member'))
    .option('--locale <locale>', 'language and number style', 'en-US')
    .option('--currency <currency>', 'home currency', 'USD')
    .option('--timezone <zone>', 'IANA time zone', 'UTC')
    .option('--mail', 'also mail them an invitation, which the running server sends')
    .option('--json', 'print {id, token, signInUrl}')
    .action((email: string, { timezone, json, mail, ...fields }: AddOptions) =>
      withApp(
        async ({ people, credentials, audit, mailOutbox }) => {
          if (mail && !mailOutbox.isOn)
            throw new ArsipError('invalid', 'mail.out_off', 'Set SMTP_URL, or leave out --mail.');
          const { id, email: address } = await people.add({ ...fields, email, timeZone: timezone });
          if (mail) await mailOutbox.post(address, 'invitation', { kind: 'invitation', invitedBy: 'Admin' });
          await audit.record(OPERATOR, 'Add a person', email);
          const signInUrl = await credentials.signInUrl(id);
          console.log(
            json
              ? JSON.stringify({ id, token: await credentials.issue('token', id, 'arsip user add'), signInUrl })
              : signInUrl,
          );
        },
        { ifMissing: 'create' },
      ),
    );

  user
    .command('link <email>')
    .description('print a fresh sign-in link')
    .action((email: string) =>
      withApp(async ({ people, credentials, audit }) => {
        console.log(await credentials.signInUrl((await people.byEmail(email)).id));
        await audit.record(OPERATOR, 'Make a sign-in link', email);
      }),
    );

  user
    .command('list')
    .description('list everyone')
    .action(() =>
      withApp(async ({ people, departments }) => {
        for (const { email, name, handle, departmentId, role, disabled } of await people.list()) {
          const department = await departments.get(departmentId);
          console.log([email, name, handle, department?.name, disabled ? 'disabled' : role].join('\t'));
        }
      }),
    );

  for (const [verb, description] of [
    ['disable', "end all of a person's access at once"],
    ['enable', 'let a disabled person in again'],
  ]) {
    user
      .command(`${verb} <email>`)
      .description(String(description))
      .action((email: string) =>
        withApp(async ({ people, audit }) => {
          await people.change((await people.byEmail(email)).id, { disabled: verb === 'disable' });
          await audit.record(OPERATOR, `${verb === 'disable' ? 'Disable' : 'Enable'} a person`, email);
          console.error(`${email} is ${verb}d.`);
        }),
      );
  }
}
