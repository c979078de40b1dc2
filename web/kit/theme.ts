import { computed } from 'vue';
import { mediaQuery, remembered } from './screen.ts';

// Every text colour keeps a contrast of 4.5 or more on `page`, `surface`, `sunken` and its own `…Soft`.
const LIGHT = {
  page: '#f7f7f4',
  surface: '#ffffff',
  sunken: '#efefea',
  line: '#e0e0d9',
  edge: '#c3c5bd',
  text: '#1b2321',
  muted: '#59635f',
  accent: '#0d6b5e',
  accentStrong: '#09544a',
  accentSoft: '#e0f0eb',
  onAccent: '#ffffff',
  info: '#235fa6',
  infoSoft: '#e5eefa',
  warning: '#875200',
  warningSoft: '#fcf0d6',
  danger: '#b22a25',
  dangerSoft: '#fbe9e7',
};

const DARK: typeof LIGHT = {
  page: '#121615',
  surface: '#1a201e',
  sunken: '#242b29',
  line: '#2d3533',
  edge: '#495450',
  text: '#e7ecea',
  muted: '#a0aca8',
  accent: '#5ccbb4',
  accentStrong: '#86dfcc',
  accentSoft: '#173731',
  onAccent: '#0a1f1b',
  info: '#8ab8f2',
  infoSoft: '#1b2c42',
  warning: '#efbd62',
  warningSoft: '#392d14',
  danger: '#f5948c',
  dangerSoft: '#40201e',
};

const prefersDark = mediaQuery('(prefers-color-scheme: dark)');

/** `auto`, `light` or `dark`. */
export const themeChoice = remembered('theme', 'auto');
export const isDark = computed(() => (themeChoice.value === 'auto' ? prefersDark.value : themeChoice.value === 'dark'));

/** For canvases. In CSS each colour is a variable: `accentSoft` is `var(--accent-soft)`. */
export const palette = computed(() => (isDark.value ? DARK : LIGHT));
