// Notifications to 2,000 sockets, against a bare `ws` broadcast of a frame of the same size.
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { WebSocket } from 'ws';
import { type RunningServer, scratchFolder, startServer } from './kit/arsip.ts';
import { percentile, printTable, timeMs } from './kit/measure.ts';
import { addPeople, type BenchSender, post } from './kit/people.ts';

const CLIENTS = 2000;
const MESSAGES = 200;
const WARM_UP = 20;

interface Subject {
  server: RunningServer;
  connect(): Promise<WebSocket>;
  publish(): Promise<unknown>;
}

async function measure({ server, connect, publish }: Subject) {
  const idleMb = server.residentMb();
  const sockets: WebSocket[] = [];
  while (sockets.length < CLIENTS) sockets.push(await connect());
  const kbPerConnection = ((server.residentMb() - idleMb) * 1024) / CLIENTS;

  let delays: number[] = [];
  let round = { sentAt: 0, left: 0, finish: (): void => {} };
  let frameBytes = 0;
  for (const socket of sockets) {
    socket.on('message', (frame: Buffer) => {
      frameBytes = frame.length;
      delays.push(performance.now() - round.sentAt);
      if (--round.left === 0) round.finish();
    });
  }
  async function send(count: number): Promise<void> {
    delays = [];
    for (let sent = 0; sent < count; sent++) {
      const delivered = new Promise<void>((finish) => {
        round = { sentAt: performance.now(), left: CLIENTS, finish };
        setTimeout(finish, 10_000).unref();
      });
      await Promise.all([publish(), delivered]);
    }
  }

  await send(WARM_UP);
  const ms = await timeMs(() => send(MESSAGES));
  for (const socket of sockets) socket.terminate();
  await server.stop();
  const figures = {
    'deliveries/s': (delays.length / ms) * 1000,
    lost: CLIENTS * MESSAGES - delays.length,
    'p99 ms': percentile(delays, 0.99),
    'KB/connection': kbPerConnection,
  };
  return { figures, frameBytes };
}

async function arsip(): Promise<Subject> {
  const env = { ARSIP_DATA: scratchFolder() };
  const [{ id, email, token }] = (await addPeople(env, 1, 'admin')) as [BenchSender];
  const server = await startServer(env);
  const channel = `private-user.${id}`;
  return {
    server,
    publish: () =>
      post(`${server.url}/api/notifications`, token, { email, title: 'Sample', message: 'A sample notification' }),
    async connect() {
      const socket = new WebSocket(`${server.url}/app/arsip?protocol=7`);
      const { socket_id } = JSON.parse(JSON.parse(String(await once(socket, 'message').then(([frame]) => frame))).data);
      const { auth } = JSON.parse(
        await post(`${server.url}/broadcasting/auth`, token, { socket_id, channel_name: channel }),
      );
      socket.send(JSON.stringify({ event: 'pusher:subscribe', data: { channel, auth } }));
      await once(socket, 'message');
      return socket;
    },
  };
}

async function bare(frameBytes: number): Promise<Subject> {
  const server = await startServer({}, [
    '--import',
    import.meta.resolve('tsx'),
    fileURLToPath(new URL('kit/bare-ws.ts', import.meta.url)),
  ]);
  return {
    server,
    publish: () => post(server.url, '', ['x'.repeat(frameBytes - 4)]),
    async connect() {
      const socket = new WebSocket(server.url);
      await once(socket, 'open');
      return socket;
    },
  };
}

const ours = await measure(await arsip());
const baseline = await measure(await bare(ours.frameBytes));
const ratio = ours.figures['deliveries/s'] / baseline.figures['deliveries/s'];
printTable([
  { server: 'bare ws', ...baseline.figures, ratio: 1 },
  { server: 'Arsip', ...ours.figures, ratio },
]);
