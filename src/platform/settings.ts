import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Cron } from 'croner';
import { z } from 'zod';
import { ArsipError, messageOf } from '../lib/errors.ts';
import { channelSettings } from './channel-settings.ts';
import { type EnvFile, parseEnvFile } from './env-file.ts';
import { isMailServer, ownAddress, percentDecoded } from './mail-server.ts';

const SECRET_NAME = /_(TOKEN|SECRET|KEY|PASSWORD)$/;
const PASSWORD_IN_URL = /:\/\/[^:/]*:(.+)@/;

/** As in `my-bucket.s3.eu-west-1.amazonaws.com`. Elsewhere the bucket is the first step of the path. */
export const BUCKET_IN_HOST = /^[^/]+\/\/[^/]+\.s3[.-]/;
/** Settings that are of no use without these others. */
const NEEDS = { S3_URL: ['S3_ACCESS_KEY', 'S3_SECRET_KEY'], OIDC_ISSUER: ['OIDC_CLIENT_ID'] };

const namesBucket = (url: string): boolean => BUCKET_IN_HOST.test(url) || /\/\/[^/]+\/./.test(url);
const text = z.string().optional();
const folder = z.string().transform((path) => resolve(path));
const isFolder = (path: string): boolean | undefined => (existsSync(path) ? statSync(path).isDirectory() : undefined);
const onOff = z.stringbool({ error: 'use "on" or "off"' }).default(false);
const webAddress = z
  .url({ protocol: /^https?$/, error: 'use an address that starts with http:// or https://' })
  .transform((url) => url.replace(/\/+$/, ''));
const serverAddress = (scheme: RegExp, example: string) =>
  z.string().regex(scheme, `use an address such as ${example}`).optional();
const mailServer = (protocol: 'imap' | 'smtp') =>
  z
    .string()
    .refine((url) => isMailServer(protocol, url), `use an address such as ${protocol}s://USER:PASSWORD@HOST`)
    .optional();
function numberOrOff(least = 1) {
  const advice = `use a whole number from ${least} up, or "off"`;
  return z.union(
    [z.literal('off').transform(() => Infinity), z.coerce.number().int(advice).min(least, advice)],
    advice,
  );
}
const limitOrOff = (fallback: number) => numberOrOff().default(fallback);
// A chat platform may deliver or edit a message for some days, and Arsip must still know it then.
const daysOrOff = (fallback: number) => numberOrOff(7).default(fallback);
const origins = z
  .string()
  .transform((list) => list.split(/[\s,]+/).filter(Boolean))
  .pipe(z.array(webAddress.transform((url) => new URL(url).origin)))
  .default([]);

function isSchedule(cron: string): boolean {
  try {
    return new Cron(cron).nextRuns(2).length === 2;
  } catch {
    return false;
  }
}

export const settingsSchema = z.object({
  ARSIP_DATA: folder.refine((path) => isFolder(path) !== false, 'name a folder, not a file').prefault('./data'),
  ARSIP_SCHEMAS: folder.refine(isFolder, 'there is no such folder').optional(),
  HOST: z.string().default('127.0.0.1'),
  PORT: z.coerce.number('use a port number').int().min(0).max(65_535).default(3000),
  PUBLIC_URL: webAddress
    .refine(
      (url) => /^https?:\/\/[^/?#]+$/i.test(url),
      'Arsip cannot be served under a path. Give it a host of its own, such as https://arsip.example.com',
    )
    .optional(),
  LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  ARSIP_SECRET: z.string().min(16).optional(),

  MONGODB_URL: serverAddress(/^mongodb(\+srv)?:\/\//, 'mongodb://localhost/arsip'),
  NEO4J_URL: serverAddress(/^(bolt|neo4j)(\+s|\+ssc)?:\/\//, 'bolt://localhost:7687'),
  NEO4J_USER: z.string().default('neo4j'),
  NEO4J_PASSWORD: text,
  REDIS_URL: serverAddress(/^rediss?:\/\//, 'redis://localhost:6379'),
  S3_URL: webAddress.refine(namesBucket, 'add the bucket, as in https://s3.example.com/BUCKET').optional(),
  S3_ACCESS_KEY: text,
  S3_SECRET_KEY: text,
  S3_REGION: z.string().default('us-east-1'),

  OIDC_ISSUER: z.url({ protocol: /^https?$/, error: 'use an address that starts with https://' }).optional(),
  OIDC_CLIENT_ID: text,
  OIDC_CLIENT_SECRET: text,

  GOOGLE_GENERATIVE_AI_API_KEY: text,
  GEMINI_BASE_URL: webAddress.optional(),
  OPENAI_BASE_URL: webAddress.optional(),
  OPENAI_API_KEY: text,
  ARSIP_MODEL: text,
  ARSIP_EMBEDDING_MODEL: text,
  ARSIP_MODEL_TOKENS_PER_DAY: limitOrOff(2_000_000),
  ARSIP_MODEL_TIMEOUT_SECONDS: z.coerce.number('use a number of seconds').int().min(1).max(3600).default(60),
  ARSIP_MODEL_REASONING: z.enum(['none', 'low', 'medium', 'high']).optional(),
  ARSIP_MODEL_TEMPERATURE: z.coerce.number('use a number from 0 to 2').min(0).max(2).optional(),
  ARSIP_MODEL_OUTPUT_TOKENS: numberOrOff().optional(),
  ARSIP_TRANSCRIPTION_MODEL: z.string().default('whisper-1'),
  ARSIP_OCR_MODELS: folder.optional(),
  ARSIP_OCR_WORKERS: z.coerce.number().int().positive().optional(),
  HF_ENDPOINT: webAddress.default('https://huggingface.co'),
  ARSIP_PDF_FONT: folder.refine(existsSync, 'there is no such file or folder').optional(),

  ARSIP_RATES: z.enum(['off', 'ecb'], 'use "ecb" or "off"').default('off'),
  ARSIP_RATES_URL: webAddress.default('https://www.ecb.europa.eu/stats/eurofxref'),

  IMAP_URL: mailServer('imap'),
  IMAP_AUTHSERV_ID: z
    .string()
    .transform((list) =>
      list
        .toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean),
    )
    .default([]),
  SMTP_URL: mailServer('smtp'),
  MAIL_FROM: z
    .string()
    .refine((MAIL_FROM) => ownAddress({ MAIL_FROM }), 'use an address such as desk@example.com')
    .optional(),
  MAIL_OAUTH_TOKEN_URL: webAddress.optional(),
  MAIL_OAUTH_CLIENT_ID: text,
  MAIL_OAUTH_CLIENT_SECRET: text,
  MAIL_OAUTH_REFRESH_TOKEN: text,
  MAIL_OAUTH_SCOPE: text,

  ...channelSettings({ texts: text, webAddresses: webAddress.optional(), switches: onOff }),

  ARSIP_BACKUP_FOLDER: folder.optional(),
  ARSIP_BACKUP_SCHEDULE: z.string().refine(isSchedule, 'use a cron line such as "0 2 * * *"').default('0 2 * * *'),
  ARSIP_BACKUP_KEEP: limitOrOff(7),

  ARSIP_KEEP_MESSAGES_DAYS: daysOrOff(365),
  ARSIP_KEEP_NOTIFICATIONS_DAYS: daysOrOff(90),
  ARSIP_KEEP_RUNS_DAYS: daysOrOff(90),
  ARSIP_KEEP_UPLOADS_DAYS: daysOrOff(90),
  ARSIP_KEEP_IMPORTS_DAYS: daysOrOff(90),
  ARSIP_KEEP_EXPORTS_DAYS: daysOrOff(30),
  ARSIP_KEEP_JOBS_DAYS: daysOrOff(30),

  ARSIP_WIDGET_ORIGINS: origins,
  ARSIP_SOCKET_ORIGINS: origins,
  ARSIP_RATE_LIMIT: limitOrOff(1200),
  ARSIP_MAX_CONNECTIONS: limitOrOff(10_000),
});

export type Settings = z.output<typeof settingsSchema>;
export type Environment = Record<string, string | undefined>;

/** The `.env` of the working folder. A folder of that name, such as Python makes, is none. */
export function readEnvFile(): EnvFile {
  try {
    return parseEnvFile(isFolder('.env') === false ? readFileSync('.env') : Buffer.alloc(0));
  } catch (error) {
    const message = `Cannot read ${resolve('.env')} (${messageOf(error)}). Check who may read it.`;
    throw new ArsipError('invalid', 'settings.unreadable', message);
  }
}

/** The process's variables over those of `.env` in the working folder. */
export function readEnvironment(): Environment {
  const { entries, unreadable } = readEnvFile();
  for (const { line, text } of unreadable) {
    const name = /^\s*(?:(?:export|set)\s+|\$env:|-\s*)?(\w+)/i.exec(text)?.[1] ?? '';
    if (!Object.hasOwn(settingsSchema.shape, name)) continue;
    const message = `.env:${line}: ${name} cannot be read. Write it as ${name}=value, and close any quotes.`;
    throw new ArsipError('invalid', 'settings.unreadable', message);
  }
  return { ...Object.fromEntries(entries.map(({ name, value }) => [name, value])), ...process.env };
}

export function parseSettings(environment: Environment = readEnvironment()): Settings {
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value?.trim()));
  const result = settingsSchema.safeParse(given);
  const lacking = Object.entries(NEEDS).flatMap(([name, others]) =>
    others.flatMap((other) => (given[name] && !given[other] ? `${other}: ${name} needs it` : [])),
  );
  if (result.success && !lacking.length) return result.data;
  const faults = [
    ...(result.error?.issues ?? []).map(({ path, message }) => `${String(path[0])}: ${message}`),
    ...lacking,
  ];
  throw new ArsipError('invalid', 'settings.invalid', `A setting is wrong. ${faults.join('; ')}.`);
}

/** The base of every link that Arsip hands out. */
export function publicUrl({ PUBLIC_URL, HOST, PORT }: Settings): string {
  const host = ['0.0.0.0', '::'].includes(HOST) ? 'localhost' : HOST;
  return PUBLIC_URL ?? `http://${host.includes(':') ? `[${host}]` : host}:${PORT}`;
}

/** Replaces each configured key, token and password in a text that others will read. A setting's name marks it as one. */
export function hideSecrets(settings: Settings, content: string): string {
  return Object.entries(settings)
    .flatMap(([name, value]) => {
      if (typeof value !== 'string') return [];
      const secret = SECRET_NAME.test(name) ? value : PASSWORD_IN_URL.exec(value)?.[1];
      return secret ? [secret, percentDecoded(secret)] : [];
    })
    .reduce((clean, secret) => clean.replaceAll(secret, '[hidden]'), content);
}
