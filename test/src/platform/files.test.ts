import { filesContract } from '../../support/contracts/files.ts';
import { openTwice } from '../../support/platforms.ts';

const [here, there] = await openTwice();
filesContract(here, there);
