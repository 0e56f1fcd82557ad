import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { blockSvg, centre, pngOf, RED, svgOf, themeWith } from '../../e2e/support/art';
import { tempFolder } from '../../e2e/support/files';
import { drawn, resolverFor, snapshot } from '../../e2e/support/themes';
import { inkBounds } from '../../shared/pixels/ink';
import { readImport } from '../editing/import';
import { planExport } from '../export/export';
import { runRasterJob } from './pool';

const square = (side) => ({ width: side, height: side });
const draw = (svg, ...sides) =>
  runRasterJob('drawSvg', { bytes: Buffer.from(svg), sizes: sides.map(square) });

test('images are drawn by sharp’s WebAssembly build, in another process', async () => {
  const { pid, versions } = await runRasterJob('about', null);
  expect(pid).not.toBe(process.pid);
  expect(versions).toHaveProperty('emscripten');
});

test.each([
  [
    'a curve',
    '<path d="M1.13 2.37C9 0 17.7 9.1 13.3 14.9L4.2 9.77z" stroke="#06c" stroke-width=".7"/>',
  ],
  [
    'a wide blur of a shape that is mostly outside',
    '<filter id="f"><feGaussianBlur stdDeviation="14"/></filter>' +
      '<circle cx="8" cy="8" r="90" fill="#38a" stroke="red" stroke-width="30" filter="url(#f)"/>',
  ],
])('a size of %s comes out the same whatever it is drawn with', async (_, body) => {
  const sides = [16, 20, 30, 42, 96, 168];
  const together = await draw(svgOf(body), ...sides);
  for (const [at, side] of sides.entries()) {
    // Another file to the raster process, which would otherwise answer from memory.
    const [alone] = await draw(`${svgOf(body)}<!--${side}-->`, side);
    expect(Buffer.from(alone.data).equals(together[at].data), `${side} px`).toBe(true);
  }
});

test('what one job has drawn is not given for another colour, look or shape', async () => {
  const bytes = Buffer.from(blockSvg());
  const first = async (input, size = square(16)) =>
    (await runRasterJob('drawSvg', { bytes, sizes: [size], ...input }))[0];
  const recolor = { colors: { '#dc1e1e': '#0000ff' }, roles: {}, symbolic: false };
  const plain = await first({});
  expect(centre(await first({ recolor }))).toEqual([0, 0, 255, 255]);
  expect(inkBounds(await first({ restyle: { padding: 4 } })).width).toBeLessThan(
    inkBounds(plain).width,
  );
  expect(await first({}, { width: 32, height: 16 })).toMatchObject({ width: 32, height: 16 });
  expect(await first({})).toEqual(plain);
});

test('killing the raster process in mid-export loses nothing', async () => {
  const art = (blue) =>
    Object.fromEntries(
      Array.from({ length: 60 }, (_, at) => [
        `i${at}/any.svg`,
        `${blockSvg(`rgb(${at},0,9)`)}<!--${blue}-->`,
      ]),
    );
  const exportOf = async (tag, onProgress) => {
    const resolver = await resolverFor(themeWith(art(tag)));
    const out = join(tempFolder(), 'out');
    const { problems } = await (
      await planExport(resolver.theme, resolver, { format: 'png' }, { onProgress })
    ).write(out);
    const { '.artstack-png-Test': _, ...files } = snapshot(out);
    return { problems, files };
  };
  const { pid } = await runRasterJob('about', null);
  const interrupted = await exportOf(
    'first',
    ({ label, done }) => label === 'Exporting' && done === 5 && process.kill(pid, 'SIGKILL'),
  );
  expect(() => process.kill(pid, 0)).toThrow();
  expect(Object.keys(interrupted.files)).toHaveLength(480);
  expect(interrupted).toEqual(await exportOf('second'));
});

test('no reference in an SVG brings in a file from the disk', async () => {
  const folder = tempFolder({
    'secret.png': pngOf(16, RED),
    'secret.svg': svgOf('<rect id="r" width="16" height="16"/>'),
    'rect.xml': '<rect width="16" height="16"/>',
  });
  const image = (link, name = 'href') => `<image ${name}="${link}" width="16" height="16"/>`;
  const secret = join(folder, 'secret.png');
  const attempts = [
    svgOf(
      image(secret) +
        image(`file://${secret}`, 'xlink:href') +
        image(` ${secret.replace('/', '&#47;')}`),
    ),
    svgOf(image(secret, 'l:href'), 'viewBox="0 0 16 16" xmlns:l="http://www.w3.org/1999/xlink"'),
    svgOf(
      `<filter id="f"><feImage href="${secret}"/></filter><rect width="16" height="16" fill="none" filter="url(#f)"/>`,
    ),
    svgOf(
      image(`data:image/svg+xml;base64,${btoa(svgOf(image(secret)))}`) +
        image(`data:image/png;base64,${btoa(svgOf(image(secret)))}`),
    ),
    svgOf(`<use href="${folder}/secret.svg#r"/>`),
    `<!DOCTYPE svg [<!ENTITY x SYSTEM "file://${folder}/rect.xml">]>${svgOf('&x;')}`,
  ];
  for (const svg of attempts) expect(inkBounds((await draw(svg, 16))[0]), svg).toBeUndefined();
  expect(
    centre(
      (
        await draw(
          svgOf(image(`data:image/png;base64,${Buffer.from(pngOf(16, RED)).toString('base64')}`)),
          16,
        )
      )[0],
    ),
  ).toEqual(RED);
});

test('each limit refuses its file by name, and the rest of an import goes on', async () => {
  const entities = Array.from(
    { length: 12 },
    (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`,
  ).join('');
  const uses = Array.from(
    { length: 12 },
    (_, at) => `<g id="g${at + 1}">${`<use href="#g${at}"/>`.repeat(10)}</g>`,
  ).join('');
  const huge = Buffer.from(pngOf(1, RED));
  for (const at of [16, 20]) huge.writeUInt32BE(30_000, at);
  const lying = Buffer.from(zipSync({ 'lie.svg': new Uint8Array(5e6) }));
  lying.writeUInt32LE(100, lying.lastIndexOf('PK\x01\x02') + 24);
  const vast = Buffer.from(zipSync({ 'a.svg': new Uint8Array(9) }));
  vast.writeUInt32LE(2 ** 30, vast.lastIndexOf('PK\x01\x02') + 24);
  const crowded = Buffer.from(zipSync({ 'a.svg': new Uint8Array(9) }));
  crowded.writeUInt16LE(60_000, crowded.length - 12);
  const blur =
    '<filter id="f" x="-9" y="-9" width="19" height="19"><feTurbulence baseFrequency=".9" numOctaves="200"/></filter>';
  const cases = {
    'big.png': [Buffer.alloc(17 * 2 ** 20), /larger than the limit of 16 MiB/],
    'bomb.svgz': [gzipSync(Buffer.alloc(40 * 2 ** 20, ' ')), /unpacks to more than the limit/],
    'pixels.png': [huge, /30000×30000 it is past the limit/],
    'embedded.svg': [
      svgOf(`<image href="data:image/png;base64,${huge.toString('base64')}"/>`),
      /30000×30000/,
    ],
    'deep.svg': [svgOf(`${'<g>'.repeat(5000)}${'</g>'.repeat(5000)}`), /nests deeper/],
    'laughs.svg': [
      `<!DOCTYPE svg [<!ENTITY e0 "ha">${entities}]>${svgOf('&e12;')}`,
      /entities expand past/,
    ],
    'uses.svg': [svgOf(`<rect id="g0"/>${uses}`), /<use> elements expand past/],
    'slow.svg': [
      svgOf(blur + '<rect width="16" height="16" filter="url(#f)"/>'.repeat(5000)),
      /over the limit of 5 seconds/,
    ],
    'lying.zip': [lying, /does not match its stated size/],
    'vast.zip': [vast, /unpacks to more than the limit of 512 MiB/],
    'crowded.zip': [crowded, /limit of 50000 entries/],
  };
  const folder = tempFolder({
    ...Object.fromEntries(Object.entries(cases).map(([name, [content]]) => [name, content])),
    'z-good.svg': blockSvg(),
  });
  const { items, problems } = await readImport([folder]);
  expect(items.map(({ variant }) => variant.id)).toEqual(['z-good']);
  for (const [name, [, cause]] of Object.entries(cases))
    expect(
      problems.find(({ message }) => message.startsWith(join(folder, name)))?.message,
      name,
    ).toMatch(cause);
  expect(centre((await drawn(themeWith({ 'x/any.svg': blockSvg() }), 'x')).bitmap)).toEqual(RED);
});
