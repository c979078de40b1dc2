import { computed } from 'vue';
import type { NotificationView } from '../../src/notifications/notice.ts';
import { remembered } from '../kit/screen.ts';

const choice = remembered('desktop-alerts', 'off');

/** Browsers offer them only over HTTPS and on localhost. */
export const canAlert = 'Notification' in window && isSecureContext;
export const alertsOn = computed(() => choice.value === 'on' && canAlert && Notification.permission === 'granted');

export async function switchAlerts(on: boolean): Promise<void> {
  choice.value = on && (await Notification.requestPermission()) === 'granted' ? 'on' : 'off';
}

export function alertOnDesktop({ id, title, message }: NotificationView, onClick: () => void): void {
  if (!alertsOn.value || document.hasFocus()) return;
  // The tag makes one alert of those that several tabs raise.
  new Notification(title, { body: message, tag: id, icon: '/logo.svg' }).addEventListener('click', () => {
    window.focus();
    onClick();
  });
}
