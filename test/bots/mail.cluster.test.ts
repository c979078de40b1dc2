import { testMailbox } from './mailbox.ts';

testMailbox();
