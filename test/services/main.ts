// `npm run services`: starts MongoDB, Neo4j and Redis on loopback, prints their settings and runs until stopped.
import { once } from 'node:events';
import { startMissingServices } from './servers.ts';

const stopped = Promise.race([once(process, 'SIGTERM'), once(process, 'SIGINT')]);
const { env, dispose } = await startMissingServices();
for (const [name, value] of Object.entries(env)) console.log(`export ${name}=${value}`);
console.error('The servers are up. Ctrl+C stops them and deletes their data.');
await stopped;
await dispose();
