import type { PageRow } from '../page.ts';
import type { Grey } from './grey.ts';

export interface Engine {
  /** Reads a picture, whichever way up it is, again and again, each time prepared in another way. Stop when satisfied. */
  looks(image: Grey): AsyncGenerator<PageRow[]>;
}
