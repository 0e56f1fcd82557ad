import { CircleX, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { Severity } from '../../shared/checks/finding';

export const SEVERITY_ICONS: Record<Severity, LucideIcon> = {
  error: CircleX,
  warning: TriangleAlert,
  info: Info,
};
