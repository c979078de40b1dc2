import { type Command, Option } from 'commander';
import { newId } from '../../src/lib/ids.ts';
import { NOTICE_TYPES, type Notice } from '../../src/notifications/notice.ts';
import { withApp } from '../command.ts';

export default function addNotify(program: Command): void {
  program
    .command('notify <email>')
    .description('send a notification')
    .option('--title <title>', 'its first line', 'Notification')
    .option('--message <message>', 'its text', '')
    .addOption(new Option('--type <type>').choices(NOTICE_TYPES).default('info'))
    .action((email: string, notice: Pick<Notice, 'title' | 'message' | 'type'>) =>
      withApp(async ({ people, notifications }) => {
        await notifications.send((await people.byEmail(email)).id, { ...notice, cause: newId(), kind: 'general' });
        console.error(`Sent to ${email}.`);
      }),
    );
}
