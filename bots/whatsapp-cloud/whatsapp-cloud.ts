import type { Channel, ChannelHost } from '../channel.ts';
import { createChats } from './chats.ts';
import { createGraphApi } from './graph-api.ts';
import { createHealth } from './health.ts';
import type { CloudSettings } from './index.ts';
import { createDownload } from './media.ts';
import { MAX_ROWS } from './outgoing.ts';
import { createSending } from './sending.ts';
import { createWebhook } from './webhook.ts';

export function openWhatsAppCloud(host: ChannelHost<CloudSettings>): Channel {
  const api = createGraphApi(host.settings);
  const chats = createChats(host);
  const health = createHealth(api, host);
  return {
    // Short of Meta's 4096, to leave room for the links that go under the text.
    maxCharacters: 3800,
    maxButtons: MAX_ROWS,
    listen: health.listen,
    download: createDownload(api, health, host),
    ...createWebhook(host, chats, health),
    ...createSending(host.settings, api, chats, health),
  };
}
