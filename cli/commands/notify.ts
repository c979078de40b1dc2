import { type Command, InvalidArgumentError } from 'commander';
import { newId } from '../../src/lib/ids.ts';
import { parseInput } from '../../src/lib/input.ts';
import { customNoticeSchema } from '../../src/notifications/custom.ts';
import { NOTICE_TYPES } from '../../src/notifications/notice.ts';
import { withApp } from '../command.ts';

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InvalidArgumentError('Write it as JSON, such as {"taskId": 7}.');
  }
}

export default function addNotify(program: Command): void {
  program
    .command('notify <email>')
    .description('send a notification')
    .option('--title <title>', 'its first line', 'Notification')
    .option('--message <message>', 'its text', '')
    .option('--type <type>', `${NOTICE_TYPES.join(', ')}, or a name of your own`, 'info')
    .option('--link <link>', 'a path in Arsip, or a web address')
    .option('--data <json>', 'a JSON object for your own front end', parseJson)
    .action((email: string, options: unknown) =>
      withApp(async ({ people, notifications }) => {
        const notice = parseInput(customNoticeSchema, options);
        await notifications.send((await people.byEmail(email)).id, { ...notice, cause: newId(), kind: 'general' });
        console.error(`Sent to ${email}.`);
      }),
    );
}
