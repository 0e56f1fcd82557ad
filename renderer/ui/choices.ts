import { formatScale } from '../../shared/wx/request';
import { PLATFORMS, PORT_RULES, VERSION_RULES, WX_VERSIONS } from '../../shared/wx/target';
import type { Choice } from './controls';

export const PORT_CHOICES = PLATFORMS.map((value) => ({ value, label: PORT_RULES[value].label }));
export const VERSION_CHOICES = WX_VERSIONS.map((value) => ({
  value,
  label: VERSION_RULES[value].label,
}));

export function scaleChoices(scales: readonly number[]): Choice<number>[] {
  return scales.map((value) => ({ value, label: formatScale(value) }));
}
