/** Everything that touches chart.js, which is fetched only once there is something to draw. */
import {
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  type ChartConfiguration,
  type ChartOptions,
  DoughnutController,
  LinearScale,
  Tooltip,
} from 'chart.js';
import { money } from '../../kit/format.ts';
import { locale } from '../../kit/localizer.ts';
import { palette } from '../../kit/theme.ts';
import type { Share } from './spending.ts';

Chart.register(ArcElement, BarController, BarElement, CategoryScale, DoughnutController, LinearScale, Tooltip);
Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
Chart.defaults.animation = matchMedia('(prefers-reduced-motion: reduce)').matches
  ? false
  : { ...Chart.defaults.animation, duration: 400 };

export interface ChartSpec {
  type: 'bar' | 'doughnut';
  currency: string;
  shares: (Share & { shortLabel?: string })[];
  colors: string[];
}

type Open = (path: string) => void;

function axes(): ChartOptions<'bar'>['scales'] {
  const { muted, line } = palette.value;
  return {
    x: { grid: { display: false }, border: { color: line }, ticks: { color: muted, maxRotation: 0 } },
    y: {
      grid: { color: line },
      border: { display: false },
      ticks: { color: muted, maxTicksLimit: 5, format: { notation: 'compact', maximumSignificantDigits: 3 } },
    },
  };
}

function configOf({ type, currency, shares, colors }: ChartSpec, open: Open): ChartConfiguration {
  const { text, surface } = palette.value;
  const isBar = type === 'bar';
  // A ring cannot show a refund that outweighs the spending. The list beside it does.
  const data = shares.map(({ amount }) => (isBar ? Number(amount) : Math.max(0, Number(amount))));
  const look = isBar ? { borderRadius: 5, maxBarThickness: 44 } : { borderColor: surface, cutout: '66%' };
  const linkAt = ([element]: { index: number }[]): string | null => (element && shares[element.index]?.to) ?? null;
  return {
    type,
    data: {
      labels: shares.map(({ shortLabel, label }) => shortLabel ?? label),
      datasets: [{ data, backgroundColor: colors, ...look }],
    },
    options: {
      locale: locale.value,
      maintainAspectRatio: false,
      ...(isBar && { scales: axes(), interaction: { mode: 'index', intersect: false } }),
      onHover: (_, elements, { canvas }) => canvas.style.setProperty('cursor', linkAt(elements) && 'pointer'),
      onClick({ native }, elements) {
        const path = linkAt(elements);
        // A finger cannot hover, so its tap shows the amount.
        if (path && !(native instanceof PointerEvent && native.pointerType === 'touch')) open(path);
      },
      plugins: {
        tooltip: {
          backgroundColor: text,
          titleColor: surface,
          bodyColor: surface,
          displayColors: false,
          callbacks: {
            title: (items) => items.map(({ dataIndex }) => shares[dataIndex]?.label ?? ''),
            label: ({ dataIndex }) => money(shares[dataIndex]?.amount ?? '0', currency),
          },
        },
      },
    },
  };
}

/** Draws on a bare canvas, or moves the chart that is there to the new figures. */
export function draw(canvas: HTMLCanvasElement, picture: ChartSpec, open: Open): Chart {
  const config = configOf(picture, open);
  const chart = Chart.getChart(canvas);
  if (!chart) return new Chart(canvas, config);
  chart.data.labels = config.data.labels;
  Object.assign(chart.data.datasets[0] ?? {}, config.data.datasets[0]);
  chart.options = config.options ?? {};
  chart.update();
  return chart;
}
