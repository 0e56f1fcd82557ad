// Small SVGs that each hold one thing that NanoSVG may get wrong.

import { pngOf, svgOf } from './art';

const BOX = 'x="2" y="2" width="12" height="12"';
const RAMP = '<stop offset="0" stop-color="red"/><stop offset="1" stop-color="blue"/>';
const TILE = '<rect x="1" y="1" width="22" height="22" rx="3" fill="#27c"/>';
const iconOf = (body) => svgOf(body, 'viewBox="0 0 24 24"');
const lineOf = (tag, more) =>
  iconOf(`<${tag} fill="none" stroke="#27c" stroke-width="3" ${more}/>`);
const dottedOf = (dot) =>
  iconOf(
    `<g fill="none" stroke="#333" stroke-width="2" stroke-linecap="round"><circle cx="12" cy="12" r="10"/><path d="M12 8v4M12 16${dot}"/></g>`,
  );
const badgeOf = (color) =>
  iconOf(
    `${TILE}<image id="badge" x="15" y="15" width="4" height="4" href="data:image/png;base64,${Buffer.from(pngOf(4, color)).toString('base64')}"/>`,
  );
const RING = 'circle cx="12" cy="12" r="9"';
const ACROSS = 'gradientUnits="userSpaceOnUse" x1="2" x2="14"';

/** Each feature with the words that should name its fault. */
export const REPAIRABLE = {
  currentColor: [svgOf(`<rect ${BOX} color="red" fill="currentColor"/>`), /currentColor/],
  'a style sheet': [
    svgOf(`<style>g > .a { fill: red } #b { fill: lime }</style><g><rect class="a" ${BOX}/></g>`),
    /style sheets/,
  ],
  'a CSS variable': [svgOf(`<rect ${BOX} style="--c: red; fill: var(--c)"/>`), /not a colour/],
  'hsl()': [svgOf(`<rect ${BOX} fill="hsl(0, 100%, 50%)"/>`), /not a colour/],
  'rgba()': [svgOf(`<rect ${BOX} fill="rgba(255, 0, 0, 0.5)"/>`), /not a colour/],
  'hex alpha': [svgOf(`<rect ${BOX} fill="#ff000040"/>`), /alpha/],
  'a capitalised name': [svgOf(`<rect ${BOX} fill="Red"/>`), /not a colour/],
  'decimal percentages': [svgOf(`<rect ${BOX} fill="rgb(99.5%, 0%, 0%)"/>`), /not a colour/],
  use: [
    svgOf(
      `<defs><rect id="r" width="6" height="6"/></defs><use xlink:href="#r" x="2" y="2" fill="red"/><use href="#r" x="8" y="8"/>`,
    ),
    /<use>/,
  ],
  symbol: [
    svgOf(
      '<symbol id="s" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></symbol><use href="#s" x="4" y="4" width="10" height="10"/>',
    ),
    /<use>/,
  ],
  'nested opacity': [svgOf(`<g opacity=".3"><rect ${BOX} opacity=".9"/></g>`), /replaces/],
  'a late gradient': [
    svgOf(
      `<rect ${BOX} fill="url(#g)"/><defs><linearGradient id="g" ${ACROSS}>${RAMP}</linearGradient></defs>`,
    ),
    /earlier/,
  ],
  'a linked gradient': [
    svgOf(
      `<linearGradient id="a" ${ACROSS}>${RAMP}</linearGradient><linearGradient id="g" href="#a"/><rect ${BOX} fill="url(#g)"/>`,
    ),
    /only xlink:href/,
  ],
  'a gradient in fractions': [
    svgOf(
      `<linearGradient id="g" x1="0" x2="1">${RAMP}</linearGradient><rect ${BOX} fill="url(#g)"/>`,
    ),
    /share of the shape/,
  ],
  'a faded gradient': [
    svgOf(
      `<linearGradient id="g" ${ACROSS}>${RAMP}</linearGradient><rect ${BOX} fill="url(#g)" fill-opacity=".3"/>`,
    ),
    /do not apply/,
  ],
  'packed arc flags': [svgOf('<path d="M8 1a7 7 0 100 14A7 7 0 008 1z"/>'), /arc flags/],
  'a viewBox of another shape': [
    svgOf('<rect width="8" height="16"/>', 'width="16" height="16" viewBox="0 0 8 16"'),
    /stretched/,
  ],
  'a wide viewBox that is to be centred': [
    svgOf(
      '<rect width="16" height="8"/>',
      'width="16" height="16" viewBox="0 0 16 8" preserveAspectRatio="xMidYMid"',
    ),
    /put at the top/,
  ],
  'wide art': [svgOf('<rect width="16" height="8"/>', 'viewBox="0 0 16 8"'), /top left/],
  visibility: [
    svgOf(`<rect ${BOX} fill="red"/><rect width="16" height="16" visibility="hidden"/>`),
    /visibility/,
  ],
  'a clip that cuts nothing': [
    svgOf(
      `<g clip-path="url(#c)"><rect ${BOX} fill="red"/></g><clipPath id="c"><rect width="16" height="16"/></clipPath>`,
    ),
    /ordinary shapes/,
  ],
  'commented-out shapes': [
    svgOf(`<rect ${BOX} fill="red"/><!-- <g> <rect width="16" height="16"/> </g> -->`),
    /comment/,
  ],
  'a nested svg': [
    svgOf('<svg x="8" width="8" height="8" viewBox="0 0 2 2"><rect width="2" height="2"/></svg>'),
    /nested/,
  ],
  'paint order': [
    svgOf(
      '<rect x="4" y="4" width="8" height="8" fill="red" stroke="blue" stroke-width="4" paint-order="stroke"/>',
    ),
    /paint-order/,
  ],
  'a round clip': [
    svgOf(
      `<defs><clipPath id="c"><circle cx="8" cy="8" r="4"/></clipPath></defs><rect ${BOX} clip-path="url(#c)"/>`,
    ),
    /clip-path/,
  ],
  'a clipped clip on the bounding box, over a stroke and a gradient': [
    svgOf(
      `<defs><linearGradient id="g" ${ACROSS}>${RAMP}</linearGradient><clipPath id="d"><rect width="16" height="11"/></clipPath><clipPath id="c" clipPathUnits="objectBoundingBox" clip-path="url(#d)"><path clip-rule="evenodd" d="M-1-1h1.75v3H-1zM.25.25h.25v.25H.25z"/></clipPath></defs><g clip-path="url(#c)"><rect ${BOX} fill="url(#g)" stroke="lime" stroke-width="2"/></g>`,
    ),
    /clip-path/,
  ],
  'a small cut-out in a mask': [
    iconOf(
      `<defs><mask id="m"><rect width="24" height="24" fill="#fff"/><path d="M11 6h2v7h-2zM11 15h2v2h-2z"/></mask></defs><g mask="url(#m)">${TILE}</g>`,
    ),
    /mask/,
  ],
  'an alpha mask, as Figma writes one': [
    iconOf(
      `<mask id="m" style="mask-type:alpha" maskUnits="userSpaceOnUse" x="3" y="3" width="18" height="18"><circle cx="12" cy="12" r="9" fill="#D9D9D9"/></mask><g mask="url(#m)">${TILE}</g>`,
    ),
    /mask/,
  ],
  'a mask of flat greys': [
    svgOf(
      `<defs><mask id="m"><rect width="8" height="16" fill="#fff"/><rect y="8" width="16" height="8" fill="#888" opacity=".5"/></mask></defs><rect ${BOX} mask="url(#m)"/>`,
    ),
    /mask/,
  ],
  'a symbol that overflows': [
    svgOf(
      '<defs><symbol id="s"><circle r="12"/></symbol></defs><use href="#s" x="4" y="4" width="10" height="10"/>',
    ),
    /<use>/,
  ],
  'an arrowhead': [
    iconOf(
      `<defs><marker id="m" viewBox="0 0 4 4" refX="2" refY="2" markerWidth="4" markerHeight="4" orient="auto"><path d="M0 0 4 2 0 4z" fill="#fff"/></marker></defs>${TILE}<path d="M5 7l11 8" stroke="#fff" stroke-width="1.5" marker-end="url(#m)"/>`,
    ),
    /marker-end/,
  ],
  'inherited markers in the colour of their line': [
    iconOf(
      '<defs><marker id="m" overflow="visible" orient="auto-start-reverse"><path d="M-1-2 2 0-1 2z" fill="context-stroke"/></marker></defs><g style="marker:url(#m)"><path d="M4 18 12 6l8 12" fill="none" stroke="red" stroke-width="1.5"/></g>',
    ),
    /marker/,
  ],
  'a dot of no length': [dottedOf('h0'), /as a dot/],
  'a dot that is only closed': [dottedOf('z'), /as a dot/],
  'a dash offset in a gap': [
    lineOf('path d="M2 12h20"', 'stroke-dasharray="6 3" stroke-dashoffset="7.5"'),
    /swap dashes and gaps/,
  ],
  'a negative dash offset': [
    lineOf('path d="M2 12h20"', 'stroke-dasharray="6 3" stroke-dashoffset="-1.5"'),
    /swap dashes and gaps/,
  ],
  'a stretched stroke': [
    lineOf('circle cx="4" cy="12" r="2.5"', 'transform="scale(3 1)"'),
    /stretched stroke/,
  ],
  'overlaps in a faded group': [
    svgOf(
      '<g opacity=".5"><rect width="14" height="14" fill="red"/><rect x="2" y="2" width="14" height="14" fill="blue"/></g>',
    ),
    /overlaps show/,
  ],
  'a reflected gradient': [
    svgOf(
      `<linearGradient id="g" gradientUnits="userSpaceOnUse" x1="8" x2="14" spreadMethod="reflect">${RAMP}</linearGradient><rect ${BOX} fill="url(#g)"/>`,
    ),
    /reflect/,
  ],
};

/** What real wx draws for these changes from run to run, so no picture can be asked of the model. */
export const ERRATIC = {
  'a ring of one dash': lineOf(RING, 'stroke-dasharray="57"'),
  'a dash offset on a curve': lineOf(
    'path d="M20 4C11 4 4 11 4 20"',
    'stroke-dasharray="10" stroke-dashoffset="10.001"',
  ),
  'a tick of one dash': lineOf('path d="M4 12l6 6L20 6"', 'stroke-dasharray="30"'),
  'a dash round the start of a loop': lineOf(
    'rect x="4" y="4" width="16" height="16" rx="4"',
    'stroke-dasharray="14 6" stroke-dashoffset="5" stroke-linecap="round"',
  ),
};

/** Each with the element and the words that should name the loss. */
export const BEYOND_REPAIR = {
  'a small badge': [badgeOf([255, 255, 255, 255]), /<image id="badge">.*images/],
  'a soft mask': [
    svgOf(
      `<defs><linearGradient id="g"><stop stop-color="#fff"/><stop offset="1"/></linearGradient><mask id="m"><rect ${BOX} fill="url(#g)"/></mask></defs><rect id="faded" ${BOX} mask="url(#m)"/>`,
    ),
    /<rect id="faded">.*masks/,
  ],
  'a blur': [
    svgOf(
      `<defs><filter id="f"><feGaussianBlur stdDeviation="2"/></filter></defs><rect ${BOX} filter="url(#f)"/>`,
    ),
    /<rect>.*blur/,
  ],
  'a pattern, after a filter that changes nothing': [
    iconOf(
      `<defs><filter id="f"><feOffset/></filter><pattern id="p" width="1" height="1"><rect width="4" height="4" fill="#fff"/></pattern></defs><rect width="24" height="8" filter="url(#f)"/>${TILE}<rect id="patch" x="16" y="16" width="4" height="4" fill="url(#p)"/>`,
    ),
    /<rect id="patch">.*patterns/,
  ],
};

/** Real wx draws these as the same picture at 32 and 64 px, and yet loses something. */
export const SUBTLE = {
  'a faint badge': badgeOf([34, 160, 204, 255]),
  'a dot that is gone when small': dottedOf('h.01'),
  'a hairline': svgOf(
    '<defs><path id="l" d="M20 65h88" stroke="#fff" stroke-width="1.2"/></defs><rect width="128" height="128"/><use href="#l"/>',
    'viewBox="0 0 128 128"',
  ),
};

export const ALREADY_RIGHT = {
  'round strokes': svgOf(
    '<path d="M3 13 8 3l5 10" fill="none" stroke="#06c" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"/>',
  ),
  dashes: svgOf(
    '<path d="M1 8h14" stroke="#000" stroke-width="4" stroke-dasharray="3 1" stroke-dashoffset="1"/>',
  ),
  'a dashed arc': lineOf(RING, 'stroke-dasharray="42 57"'),
  transforms: svgOf(
    '<g transform="translate(8 8) rotate(30)"><ellipse rx="7" ry="3" transform="skewX(10)"/></g>',
  ),
  'even-odd holes': svgOf('<path fill-rule="evenodd" d="M1 1h14v14H1zM4 4h8v8H4z"/>'),
  millimetres: svgOf(
    '<rect x="4" y="4" width="30" height="30" rx="6"/>',
    'width="10mm" height="10mm"',
  ),
};
