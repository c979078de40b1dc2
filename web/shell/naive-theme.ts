import type { GlobalThemeOverrides } from 'naive-ui';
import { computed } from 'vue';
import { palette } from '../kit/theme.ts';

function tone(name: string, color: string, hover = color): Record<string, string> {
  return {
    [`${name}Color`]: color,
    [`${name}ColorHover`]: hover,
    [`${name}ColorPressed`]: hover,
    [`${name}ColorSuppl`]: color,
  };
}

/** The palette in naive-ui's terms. */
export const themeOverrides = computed<GlobalThemeOverrides>(() => {
  const colors = palette.value;
  const { page, surface, sunken, line, edge, text, muted, accent, accentStrong, accentSoft } = colors;
  const softTones = {
    colorSuccess: accentSoft,
    colorInfo: colors.infoSoft,
    colorWarning: colors.warningSoft,
    colorError: colors.dangerSoft,
  };
  return {
    common: {
      ...tone('primary', accent, accentStrong),
      ...tone('success', accent, accentStrong),
      ...tone('info', colors.info),
      ...tone('warning', colors.warning),
      ...tone('error', colors.danger),
      fontFamily: 'var(--font)',
      fontFamilyMono: 'var(--font-mono)',
      fontWeightStrong: '600',
      borderRadius: '8px',
      borderRadiusSmall: '6px',
      heightMedium: '36px',
      heightSmall: '30px',
      textColorBase: text,
      textColor1: text,
      textColor2: text,
      textColor3: muted,
      placeholderColor: muted,
      iconColor: muted,
      bodyColor: page,
      cardColor: surface,
      modalColor: surface,
      popoverColor: surface,
      tableColor: surface,
      tableHeaderColor: surface,
      inputColor: surface,
      actionColor: sunken,
      hoverColor: sunken,
      borderColor: edge,
      dividerColor: line,
      // A shadow alone does not set a menu off from a dark panel.
      boxShadow2: `0 0 0 1px ${line}, 0 6px 24px rgb(0 0 0 / 18%)`,
    },
    Alert: softTones,
    Button: { fontWeight: '500' },
    Card: { borderRadius: '12px' },
    Checkbox: { borderRadius: '4px', border: `1px solid ${muted}` },
    Dialog: { borderRadius: '12px' },
    DataTable: { thTextColor: muted, thFontWeight: '500', borderRadius: '12px', tdColorHover: page },
    Input: { border: `1px solid ${edge}` },
    InternalSelection: { border: `1px solid ${edge}` },
    Tag: { ...softTones, colorPrimary: accentSoft },
  };
});
