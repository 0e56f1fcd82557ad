/** A colour as lower-case `#rrggbb`. */
export type Hex = string;

/**
 * Roles that art can ask for by itself: `currentColor` and GNOME symbolic icons take `foreground`,
 * and symbolic and KDE colour-scheme classes take their namesakes.
 */
export const SEMANTIC_ROLES = [
  'foreground',
  'background',
  'highlight',
  'highlighted-text',
  'accent',
  'success',
  'warning',
  'error',
] as const;
export type SemanticRole = (typeof SEMANTIC_ROLES)[number];

/** A palette worked out for one drawing in one appearance. */
export interface Recolor {
  /** Replacements for the colours written in the art. Alpha is kept. */
  colors: Record<Hex, Hex>;
  /** A role given here wins over the art's own value for it, and over `colors`. */
  roles: Partial<Record<SemanticRole, Hex>>;
  /** Whether the art is a GNOME symbolic icon. */
  symbolic: boolean;
  /** Whether an SVG's own rules for a dark colour scheme apply. Set only for art that has some. */
  darkScheme?: true | undefined;
}

/** What GTK paints a symbolic icon with when nothing else is set. */
export const SYMBOLIC_DEFAULTS = {
  foreground: '#2e3436',
  success: '#4e9a06',
  warning: '#f5793e',
  error: '#cc0000',
} as const;

/** One colour that a drawing uses, and the role that supplies it, if any. */
export interface ColorUse {
  color: Hex;
  role?: SemanticRole;
}
