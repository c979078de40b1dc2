import { type Ref, ref, watch } from 'vue';

const PAUSE_MS = 250;

/** What is typed, once the typing has paused. */
export function useDebounced(typed: Ref<string>): Readonly<Ref<string>> {
  const debounced = ref(typed.value.trim());
  watch(typed, (text, _, onCleanup) => {
    const update = (): void => {
      debounced.value = text.trim();
    };
    const timer = setTimeout(update, text ? PAUSE_MS : 0);
    onCleanup(() => clearTimeout(timer));
  });
  return debounced;
}
