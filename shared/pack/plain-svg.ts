// The only SVG that a pack may hold: flat paths and gradients, with numbers of a modest size. NanoSVG
// was not written for damaged input, so the loaders refuse anything else before wx sees it.
import { SVG_NAMESPACE } from '../svg/element';
import { longerSide, type Size } from '../wx/size';

const WORDS: ReadonlySet<string> = new Set(
  `svg xmlns http www w org viewBox preserveAspectRatio xMidYMid xMinYMin meet defs linearGradient
  radialGradient id g gradientUnits userSpaceOnUse x y cx cy r fx fy gradientTransform matrix stop
  offset color opacity path d fill none url rule evenodd stroke width linecap linejoin miterlimit butt
  round square miter bevel M L C Z ZM m l c z zm`.split(/\s+/),
);

export function isPlainSvg(text: string): boolean {
  const rest = text.replace(/#[\da-f]{6}"/g, '"');
  return (
    text.startsWith('<svg ') &&
    text.endsWith('</svg>\n') &&
    !/[^A-Za-z\d \n<>/="#():.-]|(?<![.\d])\d{8}|\d{13}/.test(rest) &&
    (rest.match(/[A-Za-z]+/g) ?? []).every((word) => WORDS.has(word))
  );
}

const plain = (value: number): string => value.toFixed(12).replace(/\.?0+$/, '');

/** The same path in steps from point to point. Those repeat, and so compress by a third more. */
function relative(path: string): string {
  const places = Math.min(
    12,
    (path.match(/\.\d+/g) ?? []).reduce((most, { length }) => Math.max(most, length - 1), 0),
  );
  let [current, start] = [
    [0, 0],
    [0, 0],
  ];
  return path.replace(/([MLCZ])([^MLCZ]*)/g, (_, command: string, list: string) => {
    const numbers = command === 'Z' ? [] : list.split(' ').map(Number);
    const steps = numbers.map((value, at) =>
      Number((value - (current[at % 2] as number)).toFixed(places)),
    );
    current = command === 'Z' ? start : numbers.slice(-2);
    if (command === 'M') start = current;
    return command.toLowerCase() + steps.join(' ');
  });
}

/**
 * A scene from `writeScene` as a pack holds it; nothing if it is not plain. `shape` is that of the art
 * in the middle of a repair's square canvas. Without one it goes to the top left, as wx would put it.
 */
export function toPlainSvg(scene: string, shape?: Size): string | undefined {
  const root = /^<svg [^>]*viewBox="0 0 (\S+) (\S+)">/.exec(scene);
  if (!root) return undefined;
  const canvas = { width: Number(root[1]), height: Number(root[2]) };
  const isCropped = shape && canvas.width === canvas.height;
  const factor = isCropped ? canvas.width / longerSide(shape) : 1;
  const { width, height } = isCropped ? shape : canvas;
  const box = [
    (canvas.width - width * factor) / 2,
    (canvas.height - height * factor) / 2,
    width * factor,
    height * factor,
  ].map((value) => plain(Number(value.toPrecision(7))));
  const body = scene
    .slice(root[0].length)
    .replace(/(?<= d=")[^"]*/g, relative)
    .replace(/\d+(\.\d+)?e-\d+|\d\.\d{13,}/g, (number) => plain(Number(number)));
  const placing = `viewBox="${box.join(' ')}" preserveAspectRatio="${shape ? 'xMidYMid' : 'xMinYMin'} meet"`;
  const text = `<svg xmlns="${SVG_NAMESPACE}" ${placing}>${body}`;
  return isPlainSvg(text) ? text : undefined;
}

/** What a loader hands to wx to draw a pack's SVG. NanoSVG centres only sideways, so the view is widened instead. */
export function svgAtSize(text: string, { width, height }: Size): string {
  const end = text.indexOf('>');
  const view = /viewBox="([^"]*)" preserveAspectRatio="xMidYMid/.exec(text.slice(0, end));
  const [x = 0, y = 0, wide = 0, tall = 0] = view?.[1]?.split(' ').map(Number) ?? [];
  const sized = `<svg width="${width}" height="${height}"`;
  if (!(wide > 0 && tall > 0)) return sized + text.slice('<svg'.length);
  const unit = Math.max(wide / width, tall / height);
  const box = [
    x - (width * unit - wide) / 2,
    y - (height * unit - tall) / 2,
    width * unit,
    height * unit,
  ];
  return `${sized} viewBox="${box.map((value) => value.toFixed(6)).join(' ')}"${text.slice(end)}`;
}
