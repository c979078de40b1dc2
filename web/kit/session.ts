import { ref } from 'vue';
import type { Person, Role } from '../../src/people/person.ts';

const RANKS: Record<Role, number> = { member: 0, manager: 1, accountant: 2, admin: 3 };

/** Who is signed in. `setMe` changes it together with the language. */
export const me = ref<Person | null>(null);

export const hasRole = (least: Role): boolean => me.value !== null && RANKS[me.value.role] >= RANKS[least];
