import { type NewPerson, OPERATOR, type Viewer } from '../../src/people/person.ts';
import type { Services } from '../../src/services.ts';

export type Staff = Record<'admin' | 'manager' | 'member' | 'bookkeeper' | 'driver' | 'agent', Viewer>;

const IN_JAKARTA = { locale: 'id-ID', currency: 'IDR', timeZone: 'Asia/Jakarta' };

export async function addStaff({ people, audit }: Services): Promise<Staff> {
  async function add(name: string, department: string, fields: Partial<NewPerson> = {}): Promise<Viewer> {
    const [handle = name] = name.split(' ');
    const email = `${handle.toLowerCase()}@example.com`;
    const person = await people.add({ name, handle, email, department, ...fields });
    await audit.record(OPERATOR, 'Add a person', email);
    return (await people.viewer(person.id)) as Viewer;
  }

  return {
    admin: await add('Alex Sample', 'Finance', { role: 'admin' }),
    bookkeeper: await add('Kim Sample', 'Finance/Payables'),
    member: await add('Robin Sample', 'Sales'),
    agent: await add('Sari Contoh', 'Sales/Jakarta', IN_JAKARTA),
    manager: await add('Morgan Sample', 'Sales', { role: 'manager' }),
    driver: await add('Sam Sample', 'Operations'),
  };
}
