import { type Ref, ref, watch } from 'vue';

const PAUSE_MS = 250;

/** What is typed, once the typing has paused. */
export function useSettled(typed: Ref<string>): Readonly<Ref<string>> {
  const settled = ref(typed.value.trim());
  watch(typed, (text, _, onCleanup) => {
    const settle = (): void => {
      settled.value = text.trim();
    };
    const timer = setTimeout(settle, text ? PAUSE_MS : 0);
    onCleanup(() => clearTimeout(timer));
  });
  return settled;
}
