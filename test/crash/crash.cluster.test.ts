import { testCrashes } from './mixed-load.ts';

testCrashes();
