import { useMemo } from 'react';
import { create } from 'zustand';
import type { ViewSettings } from '../../shared/settings';
import { type Appearance, DEFAULT_SCALES } from '../../shared/wx/request';
import type { Platform, Target } from '../../shared/wx/target';
import { call } from '../bridge';
import { attempt } from './notices';
import { useWorkspace } from './workspace';

const systemDark: MediaQueryList = matchMedia('(prefers-color-scheme: dark)');

/** The remembered view settings. They are in place before anything renders. */
export const useView = create<ViewSettings>(() => ({}) as ViewSettings);

const useSystem = create(() => ({ isDark: systemDark.matches }));
systemDark.addEventListener('change', ({ matches }) => useSystem.setState({ isDark: matches }));

export function adoptView(view: ViewSettings): void {
  useView.setState(view, true);
}

export function changeView(changes: Partial<ViewSettings>): void {
  useView.setState(changes);
  attempt(call('saveView', useView.getState()));
}

export function currentAppearance(): Appearance {
  return useView.getState().appearance ?? (systemDark.matches ? 'dark' : 'light');
}

export function useAppearance(): Appearance {
  const isDark = useSystem((system) => system.isDark);
  return useView((view) => view.appearance) ?? (isDark ? 'dark' : 'light');
}

export function portOf({ platform, stackPlatform }: ViewSettings, hasTheme: boolean): Platform {
  return hasTheme ? platform : (stackPlatform ?? platform);
}

export function choosePort(platform: Platform): void {
  changeView(useWorkspace.getState().theme ? { platform } : { platform, stackPlatform: platform });
}

export function currentTarget(): Target {
  const view = useView.getState();
  return { platform: portOf(view, useWorkspace.getState().theme !== null), wx: view.wx };
}

export function useTarget(): Target {
  const hasTheme = useWorkspace(({ theme }) => theme !== null);
  const [platform, wx] = [useView((view) => portOf(view, hasTheme)), useView((view) => view.wx)];
  return useMemo(() => ({ platform, wx }), [platform, wx]);
}

/** The theme's scales, and those added just to look at. */
export function currentScales(): number[] {
  const own = useWorkspace.getState().theme?.document.scales ?? DEFAULT_SCALES;
  return [...new Set([...own, ...useView.getState().customScales])].sort((a, b) => a - b);
}

export function useScales(): number[] {
  const key = `${useWorkspace((workspace) => String(workspace.theme?.document.scales))} ${useView((view) => String(view.customScales))}`;
  return useMemo(() => (key ? currentScales() : []), [key]);
}
