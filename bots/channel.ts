/**
 * What a chat platform must supply. A channel is a folder `bots/NAME/`: `settings.json` declares its settings, and
 * `index.ts` exports a `ChannelDefinition`.
 * It only translates: linking, ordering, storing, retrying and splitting are done for it.
 */
import type { ChatAccount } from '../agents/chat-links.ts';
import type { Button } from '../agents/reply.ts';
import type { Instant } from '../src/lib/dates.ts';
import type { Phrase } from '../src/lib/localizer.ts';
import type { DeclaredSettings } from '../src/platform/channel-settings.ts';
import type { Settings } from '../src/platform/settings.ts';
import type { Services } from '../src/services.ts';
import type { Vault } from './vault.ts';

/** A channel's id of one message. It must not repeat among the chats of one person. */
export type MessageRef = string;

export interface ChannelFile {
  /** The same whenever the platform shows the same file again. */
  id: string;
  name: string;
  /** Whatever `download` needs. It is stored, so it must hold no token. */
  source: string;
}

/** One thing that somebody did in a chat. */
export interface Arrival {
  /** The same key from the same sender is the same arrival. */
  key: string;
  ref: MessageRef;
  sender: ChatAccount;
  /** The language of the sender's app, for speaking to strangers. */
  locale?: string;
  /** For a forward, when the original was sent. */
  sentAt?: Instant;
  text: string;
  media?: ChannelFile;
  /** Arrivals that share it, one after another, make one message. */
  album?: string;
  replyTo?: MessageRef;
  /** This is a new form of the message `ref`. */
  edited?: boolean;
  forwarded?: boolean;
  /** The id of a pressed button. */
  press?: string;
  /** A sticker, a video, a location or the like. */
  unsupported?: boolean;
  /** The platform withheld the content: of an edit, or of something that may have been one. */
  withheld?: 'edit' | 'unknown';
  /** It asks for nothing. It only shows that the person is there, so that replies which waited for them can leave. */
  silent?: boolean;
  group?: { chatId: string; addressed: boolean };
}

export interface AcceptOptions {
  /** Keeps it back this long, for what may still come before it or belong to it. */
  holdMs?: number;
  /** For a platform that delivers out of order: a chat's arrivals are taken by `sentAt`. */
  orderBySentAt?: boolean;
  /** Joins it to one of the same key that is still held back. Otherwise the later of the two is dropped. */
  merge?(held: Arrival): Arrival;
}

/** Plain text, within the channel's limit. The channel sees to it that no character is taken for markup. */
export interface OutgoingMessage {
  text: string;
  buttons?: Button[];
  /** The reader's, for words that the channel must add. */
  locale?: string;
  replyTo?: MessageRef;
}

export interface ChannelStatus {
  state: 'starting' | 'pairing' | 'connected' | 'failing';
  /** For an admin: what is going on, and what to do about it. */
  detail: Phrase | string;
  /** The bot's user name or phone number. */
  account?: string;
  pairing?: { qr?: string; code?: string };
  /** It will not mend by itself, so the admins are notified. */
  alert?: boolean;
}

/** Connections drop now and then. With back-off, this many failures in a row take about 15 seconds. */
export const FAILURES_BEFORE_ALERT = 6;

/** An admin's request to connect afresh. With a phone number, pairing goes by code instead of QR. */
export interface ReconnectRequest {
  phone?: string;
}

export interface WebhookRequest {
  header(name: string): string | undefined;
  /** The parsed JSON. Undefined when it is none. */
  body: unknown;
  /** The body as it came, which is what a signature covers. */
  bytes?: Uint8Array;
}

/**
 * A channel leaves out what its platform cannot do: editing, typing or buttons. To say that trying again cannot help,
 * a method throws a refusal: an `ArsipError` of the 400s.
 */
export interface Channel {
  maxCharacters: number;
  /** How many buttons fit under a message. Where a reply has more, they become numbered choices. */
  maxButtons?: number;
  /** The least time between two changes to a reply's preview. */
  previewEveryMs?: number;
  /** Receives until the signal aborts, or until only a person can help. Waits in other methods end with the signal. */
  listen(signal: AbortSignal, asked?: ReconnectRequest): Promise<void>;
  /** Runs in any process, listening or not. */
  receiveWebhook?(request: WebhookRequest): Promise<void>;
  /** Answers the GET by which a platform checks the webhook's address. */
  verifyWebhook?(query: Record<string, string>): Promise<string>;
  /** For a platform that takes messages only at certain times. While it is false, the chat's replies wait. */
  isReachable?(chatId: string): Promise<boolean>;
  /** Asks the person to make an unreachable chat reachable. It is called again and again while a reply waits. */
  invite?(chatId: string): Promise<void>;
  download(media: ChannelFile): Promise<Uint8Array>;
  send(chatId: string, outgoing: OutgoingMessage): Promise<MessageRef>;
  sendFile(chatId: string, file: { name: string; mediaType: string; bytes: Buffer }): Promise<MessageRef>;
  /** Without it, a reply comes whole, with no preview. */
  edit?(chatId: string, ref: MessageRef, outgoing: OutgoingMessage): Promise<void>;
  showTyping?(chatId: string): Promise<void>;
  /** Shows text that vanishes when the reply comes. Without it, a preview is a message that gets edited. */
  showDraft?(chatId: string, draft: { id: string; text: string }): Promise<void>;
  /** Takes used buttons off a sent message. */
  setButtons?(chatId: string, ref: MessageRef, buttons: Button[]): Promise<void>;
}

/** A channel with no chats, as mail is: it keeps up a connection for a feature, and reports how that stands. */
export type Connector = Pick<Channel, 'listen'>;

/** Arsip's settings, with those of a channel's `settings.json`. */
export type SettingsWith<Declared extends object> = Settings & DeclaredSettings<Declared>;

/** What a channel is given. */
export interface ChannelHost<Own extends Settings = Settings>
  extends Pick<Services, 'store' | 'log' | 'events' | 'mailInbox' | 'mailOutbox'> {
  settings: Own;
  vault: Vault;
  webhookUrl(): string;
  /** Resolves once the arrival is stored. Only then may the platform be told that it came. */
  accept(arrival: Arrival, options?: AcceptOptions): Promise<void>;
  report(status: ChannelStatus): Promise<void>;
  /** Lists on the admin's page a fault that leaves the channel's state as it is. Never throws. */
  reportProblem(detail: Phrase | string): Promise<void>;
  /** The platform took this message and failed to deliver it. Unless that is final, it is sent again. */
  reportUndelivered(ref: MessageRef, failure: { isFinal: boolean }): Promise<void>;
}

/** Read at every start, so its module imports nothing heavy. */
export interface ChannelDefinition<Own extends Settings = Settings> {
  /** The folder's name. */
  name: string;
  title: string;
  /** How to switch it on. */
  setupHint: Phrase | string;
  /** An admin may give a phone number, to pair by code. */
  pairsByPhone?: boolean;
  isOn(settings: Own): boolean;
  /** Opens the chat with the bot, ready to send `/start CODE`. A `Connector` has none. */
  deepLink?(account: string, code: string): string;
  /** For `arsip doctor`: says what it found, or throws. Without it, or on null, the doctor shows what the channel last reported. */
  check?(settings: Own, signal: AbortSignal): Promise<string | null>;
  open(host: ChannelHost<Own>): Promise<Channel | Connector>;
}
