import { ident } from 'css-tree/utils';
import { formatColor, parseColor } from '../color/parse';
import { NUMBER_PATTERN, parseLength } from './geometry';

export const COLOR_PROPERTIES: readonly string[] = [
  'fill',
  'stroke',
  'color',
  'stop-color',
  'flood-color',
  'lighting-color',
];

const DEGREES_PER: Record<string, number> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
const MEASURE = new RegExp(`(${NUMBER_PATTERN})(deg|grad|rad|turn|px|pt|pc|mm|cm|in)\\b`, 'g');
/** Values that variables may grow to. Each can name two others, which doubles at every step. */
const MAX_VALUE_CHARS = 10_000;

/** Replaces each call of a CSS function, given its first argument and the rest. */
function replaceCalls(
  text: string,
  name: string,
  replace: (first: string, rest: string) => string,
): string {
  let result = text;
  for (let calls = 0; calls < 64 && result.length < MAX_VALUE_CHARS; calls++) {
    const start = result.indexOf(`${name}(`);
    if (start < 0) break;
    const open = start + name.length;
    let [end, depth, comma] = [open, 0, -1];
    for (; end < result.length; end++) {
      depth += Number(result[end] === '(') - Number(result[end] === ')');
      if (depth === 0) break;
      if (depth === 1 && comma < 0 && result[end] === ',') comma = end;
    }
    const first = result.slice(open + 1, comma < 0 ? end : comma).trim();
    const rest = comma < 0 ? '' : result.slice(comma + 1, end).trim();
    result = result.slice(0, start) + replace(first, rest) + result.slice(end + 1);
  }
  return result;
}

/** A value with `var()` and `light-dark()` worked out. */
export function substitute(
  value: string,
  variables: ReadonlyMap<string, string>,
  isDark: boolean,
): string {
  return replaceCalls(
    replaceCalls(value, 'var', (name, fallback) => variables.get(ident.decode(name)) ?? fallback),
    'light-dark',
    (light, dark) => (isDark ? dark : light),
  );
}

/** A CSS transform in the attribute's syntax. */
function plainTransform(text: string): string {
  return text
    .replace(MEASURE, (whole, digits: string, unit: string) =>
      String(
        unit in DEGREES_PER
          ? Number(digits) * (DEGREES_PER[unit] as number)
          : parseLength(whole, 0),
      ),
    )
    .replace(
      /(translate|scale)([XY])\(([^()]*)\)/g,
      (_, name: string, axis: string, by: string) => {
        const same = name === 'scale' ? 1 : 0;
        return axis === 'X' ? `${name}(${by},${same})` : `${name}(${same},${by})`;
      },
    )
    .replace('rotateZ(', 'rotate(');
}

/** One spelling for each value, or `undefined` for a value that CSS would ignore. */
export function normalise(property: string, value: string): string | undefined {
  const text = value
    .trim()
    .replace(
      /url\(\s*(["']?)([^"')]*)\1\s*\)/gi,
      (_, _quote, link: string) => `url(${ident.decode(link.trim())})`,
    );
  if (property === 'transform') return plainTransform(text);
  if (!COLOR_PROPERTIES.includes(property)) return text;
  const keyword = ['none', 'inherit', 'currentColor'].find(
    (word) => word.toLowerCase() === text.toLowerCase(),
  );
  if (keyword || text.startsWith('url(') || text.startsWith('context-')) return keyword ?? text;
  const color = parseColor(text);
  return color && formatColor(color);
}

/** The attributes that the `font` shorthand sets. */
export function expandFont(value: string): [string, string][] {
  const [, before = '', size, family] =
    /^(.*?)(?:^|\s)([\d.]+(?:[a-z]+|%)|(?:x+-)?(?:small|large)|medium)(?:\s*\/\s*\S+)?\s+(.+)$/s.exec(
      value,
    ) ?? [];
  if (!size || !family) return [];
  const word = (pattern: RegExp): string => pattern.exec(before)?.[0] ?? 'normal';
  return [
    ['font-style', word(/italic|oblique/)],
    ['font-weight', word(/bolder|lighter|bold|\d+/)],
    ['font-stretch', word(/\S*(condensed|expanded)/)],
    ['font-variant', word(/small-caps/)],
    ['font-size', size],
    ['font-family', family],
  ];
}
