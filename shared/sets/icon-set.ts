import { type IconifyIcon, iconToSVG } from '@iconify/utils';

/** One icon of a set, as a search sees it. */
export interface SetEntry {
  /** Without the ending that names a style. */
  label: string;
  aliases: readonly string[];
  /** In lower case, the most telling first, with commas between them. */
  keywords: string;
  /** The usual one first. Each `name` can be drawn. */
  styles: readonly { name: string; label: string }[];
}

export interface SetDrawing {
  /** Absent if the icon has one drawing for every size. */
  size?: number | undefined;
  svg: string;
}

/** A bundled set, or an Iconify JSON file. */
export interface IconSet {
  title: string;
  isBundled: boolean;
  /** The licence's short name, if the set states one. */
  license: string | undefined;
  /** What goes with copies of its art. */
  licenseText(): Promise<string | undefined>;
  entries(): Promise<readonly SetEntry[]>;
  /** Smallest first. None if it has no such name or alias. */
  drawings(name: string): Promise<SetDrawing[]>;
}

/** Many sets are drawn on a grid of 256 or more, which is no size to show an icon at. */
const LARGEST_OWN_SIZE = 64;
const USUAL_SIZE = 24;

/** The width and height that a file states for a grid. */
export function ownSizeFor(width: number, height: number): number[] {
  const scale = height > LARGEST_OWN_SIZE ? USUAL_SIZE / height : 1;
  return [width, height].map((side) => Number((side * scale).toFixed(3)));
}

/** An Iconify icon as a file, turned and flipped as it says. */
export function svgOfIcon(icon: IconifyIcon): string {
  const { body, viewBox } = iconToSVG(icon);
  const [across, down] = ownSizeFor(viewBox[2], viewBox[3]);
  const xlink = body.includes('xlink:') ? ' xmlns:xlink="http://www.w3.org/1999/xlink"' : '';
  return `<svg xmlns="http://www.w3.org/2000/svg"${xlink} width="${across}" height="${down}" viewBox="${viewBox.join(' ')}">${body}</svg>\n`;
}
