import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { createScreen, linkPhone } from './phone.ts';
import { Refusal, sendingMethods } from './telegram-api.ts';
import { BOT, telegramPhone } from './telegram-phone.ts';

const TOKEN = `${BOT.id}:SAMPLE-token-that-opens-nothing`;

/**
 * A Bot API on loopback, and the phones that talk to it.
 *
 * @example
 * const telegram = await startTelegram();
 * const office = await openOffice(telegram.env);
 * const phone = await telegram.link(await office.person());
 * phone.say('paid $5 to Shell');
 * phone.press(await phone.sees('Filed'), 'Undo');
 */
export async function startTelegram() {
  let lastId = 0;
  let pending = [];
  let poller: { answer(): void; reject(refusal: Refusal): void } | undefined;
  const calls: { method: string; params; at: number }[] = [];
  const faults = new Map<string, { fault: Refusal | 'hang'; times: number; after: number }>();
  const hook = { url: '', secret: '' };
  const world = { chats: new Map(), files: new Map(), nextId: () => ++lastId, push };

  /** Queues an update for polling. One that has an id already is a redelivery. */
  function push(content) {
    const update = { update_id: world.nextId(), ...content };
    pending.push(update);
    poller?.answer();
    return update;
  }

  function getUpdates({ offset = 0, timeout = 0, limit = 100 }) {
    if (hook.url) {
      const why = "can't use getUpdates method while webhook is active; use deleteWebhook to delete the webhook first";
      throw new Refusal(409, `Conflict: ${why}`);
    }
    const why = 'terminated by other getUpdates request; make sure that only one bot instance is running';
    poller?.reject(new Refusal(409, `Conflict: ${why}`));
    pending = pending.filter(({ update_id }) => update_id >= offset);
    return new Promise((resolve, reject) => {
      const answer = () => resolve(pending.slice(0, limit));
      poller = { answer, reject };
      setTimeout(answer, pending.length ? 0 : Math.min(timeout, 50) * 1000).unref();
    });
  }

  const methods = {
    ...sendingMethods(world),
    getUpdates,
    getMe: () => BOT,
    setWebhook({ url, secret_token: secret }) {
      if (!/^[\w-]{1,256}$/.test(secret))
        throw new Refusal(400, 'Bad Request: secret token contains unallowed characters');
      return Boolean(Object.assign(hook, { url, secret }));
    },
    deleteWebhook: () => Boolean(Object.assign(hook, { url: '' })),
  };

  async function call(method: string, params) {
    calls.push({ method, params, at: Date.now() });
    const planned = faults.get(method);
    if (planned && planned.after-- <= 0 && planned.times-- > 0) {
      if (planned.fault === 'hang') await new Promise(() => {});
      throw planned.fault;
    }
    if (!methods[method]) throw new Refusal(404, 'Not Found');
    return methods[method](params);
  }

  const server = createServer(async (request, response) => {
    const [, isFile, token, path] = /^(\/file)?\/bot([^/]*)\/(.*)$/.exec(request.url) ?? [];
    try {
      if (token !== TOKEN) throw new Refusal(401, 'Unauthorized');
      if (isFile) return response.end(world.files.get(path.replace('files/', '')).bytes);
      const result = await call(path, paramsOf(request.headers['content-type'], await buffer(request)));
      response.end(JSON.stringify({ ok: true, result }));
    } catch (error) {
      const {
        code,
        message: description,
        parameters,
      } = error instanceof Refusal ? error : new Refusal(500, `${error}`);
      response.writeHead(code).end(JSON.stringify({ ok: false, error_code: code, description, parameters }));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    env: { TELEGRAM_BOT_TOKEN: TOKEN, TELEGRAM_API_ROOT: `http://127.0.0.1:${server.address().port}` },
    bot: BOT,
    hook,
    push,
    /** The updates that the bot has not confirmed. */
    unconfirmed: () => pending,
    callsTo: (method: string) => calls.filter((made) => made.method === method),
    phone: (user = {}) => telegramPhone(world, user),
    link: (person) => linkPhone(telegramPhone(world), person),
    /** Speak in it with `phone.say(text, { chat: group.chat })`. */
    group() {
      const group = { ...createScreen(), chat: { id: -1_000_000_000_000 - world.nextId(), type: 'supergroup' } };
      world.chats.set(group.chat.id, group);
      return group;
    },
    /** Makes a method fail, or never answer, once `after` more calls have gone through. */
    fail: (method: string, fault: Refusal | 'hang', { times = Infinity, after = 0 } = {}) =>
      void faults.set(method, { fault, times, after }),
    mend: () => faults.clear(),
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

/** grammY writes multipart without the quotes that the platform's parser wants. */
function paramsOf(type: string | undefined, body: Buffer) {
  const boundary = /boundary=(.+)$/.exec(type ?? '')?.[1];
  if (!boundary) return JSON.parse(String(body) || '{}');
  const fields = body
    .toString('latin1')
    .split(`--${boundary}`)
    .slice(1, -1)
    .map((part) => {
      const headEnd = part.indexOf('\r\n\r\n');
      const head = String(Buffer.from(part.slice(0, headEnd), 'latin1'));
      const bytes = Buffer.from(part.slice(headEnd + 4, -2), 'latin1');
      const name = /filename="?([^"\r]*)/.exec(head)?.[1];
      return [/name="([^"]*)"/.exec(head)[1], name ? { name, bytes } : String(bytes)];
    });
  return Object.fromEntries(fields);
}
