/** Many installs share the test servers, each under a database name of its own. */
import { newId } from '../../src/lib/ids.ts';

type Env = Record<string, string>;

async function eraseMongo(url: string): Promise<void> {
  const { MongoClient } = await import('mongodb');
  const client = new MongoClient(url);
  await client.db().dropDatabase();
  await client.close();
}

export async function eraseRedis(url: string, name: string): Promise<void> {
  const { Redis } = await import('ioredis');
  const redis = new Redis(url);
  await redis.eval("for _, key in ipairs(redis.call('KEYS', ARGV[1])) do redis.call('DEL', key) end", 0, `${name}:*`);
  redis.disconnect();
}

async function eraseNeo4j(url: string, { NEO4J_USER = 'neo4j', NEO4J_PASSWORD }: Env, install: string): Promise<void> {
  const { default: neo4j } = await import('neo4j-driver');
  const auth = NEO4J_PASSWORD ? neo4j.auth.basic(NEO4J_USER, NEO4J_PASSWORD) : undefined;
  const driver = neo4j.driver(url, auth, { telemetryDisabled: true });
  await driver.executeQuery('MATCH (node {install: $install}) DETACH DELETE node', { install });
  await driver.close();
}

/** Without MongoDB an install has no name of its own, so it needs servers of its own, and nothing is erased. */
export function newInstall(services: Env): { env: Env; erase(): Promise<void> } {
  if (!services.MONGODB_URL) return { env: services, erase: async () => {} };
  const name = `arsip_test_${newId()}`;
  const MONGODB_URL = services.MONGODB_URL.replace(/^([^/]+\/\/[^/?]+)\/?[^?]*/, `$1/${name}`);
  return {
    env: { ...services, MONGODB_URL },
    async erase() {
      await Promise.all([
        eraseMongo(MONGODB_URL),
        services.REDIS_URL && eraseRedis(services.REDIS_URL, name),
        services.NEO4J_URL && eraseNeo4j(services.NEO4J_URL, services, name),
      ]);
    },
  };
}
