import { onScopeDispose, type Ref, ref, watch } from 'vue';
import { api, bearerToken, messageOf } from '../../kit/api.ts';
import { setMe } from '../../kit/localizer.ts';
import { me } from '../../kit/session.ts';

const STORAGE_KEY = 'arsip.widget-token';

/** A pop-up's token lasts across the host's pages, where the browser lets a frame store anything. */
function withStorage<Result>(step: (storage: Storage) => Result): Result | null {
  try {
    return step(sessionStorage);
  } catch {
    return null;
  }
}

/** These messages hold no secret, and only the sites in ARSIP_WIDGET_ORIGINS can be the parent. */
export const tellHost = (type: 'arsip:need-token' | 'arsip:close'): void => parent.postMessage({ type }, '*');

interface WidgetSession {
  /** The host has not answered yet. */
  waiting: Ref<boolean>;
  error: Ref<string>;
  openPopUp(): void;
}

/** Gets a token from the host's page or from the pop-up, and asks again when it lapses. A token never leaves the frame. */
export function useWidgetSession(): WidgetSession {
  const waiting = ref(parent !== window);
  const error = ref('');
  let popUp: Window | null = null;

  async function signIn(token: unknown): Promise<void> {
    error.value = '';
    bearerToken.value = typeof token === 'string' ? token : null;
    try {
      if (bearerToken.value) await setMe(await api.get('/api/me'));
    } catch (failure) {
      withStorage((storage) => storage.removeItem(STORAGE_KEY));
      error.value = messageOf(failure);
    }
    waiting.value = false;
  }

  function onMessage({ source, origin, data }: MessageEvent): void {
    if (data?.type !== 'arsip:token') return;
    if (source === parent) void signIn(data.token ?? withStorage((storage) => storage.getItem(STORAGE_KEY)));
    if (popUp && source === popUp && origin === location.origin) {
      withStorage((storage) => storage.setItem(STORAGE_KEY, data.token));
      void signIn(data.token);
    }
  }

  addEventListener('message', onMessage);
  onScopeDispose(() => removeEventListener('message', onMessage));
  watch(me, (person) => person || tellHost('arsip:need-token'), { immediate: true });

  return {
    waiting,
    error,
    openPopUp() {
      popUp = open('/widget/sign-in', 'arsip-sign-in', 'popup,width=500,height=620');
    },
  };
}
