import { type Ref, ref, watch } from 'vue';

export function mediaQuery(query: string): Ref<boolean> {
  const list = matchMedia(query);
  const matches = ref(list.matches);
  list.addEventListener('change', () => {
    matches.value = list.matches;
  });
  return matches;
}

/** The same widths as the `@media` rules of the components. */
export const isPhone = mediaQuery('(max-width: 760px)');
export const isNarrow = mediaQuery('(max-width: 1000px)');
export const isTouch = mediaQuery('(pointer: coarse)');

/** A choice that this browser remembers. A frame whose storage is blocked forgets it. */
export function remembered(key: string, fallback: string): Ref<string> {
  try {
    const choice = ref(localStorage.getItem(`arsip.${key}`) ?? fallback);
    watch(choice, (value) => localStorage.setItem(`arsip.${key}`, value));
    return choice;
  } catch {
    return ref(fallback);
  }
}
