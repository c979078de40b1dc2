import { messageOf } from '../../src/lib/errors.ts';
import { MEGABYTE } from '../../src/lib/limits.ts';
import type { Channel, ChannelHost } from '../channel.ts';
import { download, fileTooLarge } from '../download.ts';
import { createClient } from './client.ts';
import type { TelegramSettings } from './index.ts';
import { createReceiving } from './receiving.ts';
import { createSending, MAX_CHARACTERS } from './sending.ts';

/** The most that the Bot API hands to a bot. */
const DOWNLOAD_BYTES = 20 * MEGABYTE;

export function openTelegram(host: ChannelHost<TelegramSettings>): Channel {
  const client = createClient(host.settings);
  return {
    maxCharacters: MAX_CHARACTERS,
    maxButtons: 100,
    ...createReceiving(client, host),
    ...createSending(client),
    async download({ source }) {
      const { file_path: path } = await client
        .withRetries(() => client.api.getFile(source))
        .catch((error: unknown) => {
          throw messageOf(error).includes('file is too big') ? fileTooLarge(DOWNLOAD_BYTES) : error;
        });
      const bytes = path && (await download(client.fileUrl(path), DOWNLOAD_BYTES));
      // The next try asks for a fresh path.
      if (!bytes) throw new Error('Telegram did not hand over the file.');
      return bytes;
    },
  };
}
