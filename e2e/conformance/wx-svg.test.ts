import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { decodeRaster } from '../../electron/raster/decode';
import { isSamePicture, strayPixel } from '../../shared/pixels/compare';
import { centre, svgOf, worstDifference } from '../support/art';
import { tempFolder } from '../support/files';
import { themeFiles } from '../support/peers';
import { seeded } from '../support/random';
import { realTarget } from '../support/real-wx';
import { convertSvgs, drawWithRealWx, judgeSvgs, readPngs, undarken } from '../support/svg-rates';
import { ALREADY_RIGHT, BEYOND_REPAIR, ERRATIC, REPAIRABLE, SUBTLE } from '../support/svg-traps';

const sampleOf = (theme, count) =>
  seeded(32).sample(
    themeFiles(theme).filter((file) => file.endsWith('.svg')),
    count,
  );

test.each(['Papirus', 'breeze', 'Adwaita', 'Tango'])(
  'real wx draws 150 SVGs of %s as modelled, and their repairs as designed',
  async (theme) => {
    const judged = await judgeSvgs(sampleOf(theme, 150));
    const share = (key) => judged.filter((one) => one[key]).length / judged.length;
    expect(share('isModelled')).toBeGreaterThanOrEqual(0.97);
    expect(share('isRepaired')).toBeGreaterThanOrEqual(0.97);
    expect(judged.filter(({ wasRight, isRepaired }) => wasRight && !isRepaired)).toEqual([]);
    expect(judged.filter(({ shipsAsSvg, isRepaired }) => shipsAsSvg && !isRepaired)).toEqual([]);
  },
);

test('the reference picture is the one that librsvg draws', async () => {
  const files = ['Papirus', 'breeze', 'Adwaita', 'Tango'].flatMap((theme) => sampleOf(theme, 25));
  const ours = await readPngs(convertSvgs(files, 'reference'));
  let agreeing = 0;
  for (const [at, file] of files.entries()) {
    const [theirs] = await decodeRaster(
      execFileSync('rsvg-convert', ['-w', '32', '-h', '32', file]),
      true,
    );
    agreeing += Number(isSamePicture(ours[at], theirs));
  }
  expect(agreeing).toBeGreaterThanOrEqual(95);
});

describe('each NanoSVG trap, planted alone', () => {
  const sources = {
    ...Object.fromEntries(
      Object.entries({ ...REPAIRABLE, ...BEYOND_REPAIR }).map(([name, [svg]]) => [name, svg]),
    ),
    ...ERRATIC,
    ...SUBTLE,
    ...ALREADY_RIGHT,
  };
  const names = Object.keys(sources);
  const mended =
    realTarget().wx === '3.3' ? ['decimal percentages', 'a late gradient', 'packed arc flags'] : [];
  let judged = [];
  beforeAll(async () => {
    const folder = tempFolder(
      Object.fromEntries(names.map((name, at) => [`${at}.svg`, sources[name]])),
    );
    judged = await judgeSvgs(names.map((_, at) => join(folder, `${at}.svg`)));
  });

  test.each(Object.keys(REPAIRABLE).filter((name) => !mended.includes(name)))(
    '%s is modelled, named and repaired',
    (name) => {
      const verdict = judged[names.indexOf(name)];
      expect(verdict).toMatchObject({
        isModelled: true,
        wasRight: false,
        isRepaired: true,
        shipsAsSvg: true,
        damaged: true,
        losses: [],
      });
      expect(verdict.faults.map(({ cause }) => cause).join('\n')).toMatch(REPAIRABLE[name][1]);
    },
  );

  test.each(Object.keys(ERRATIC))('%s is called damaged, and repaired without dashes', (name) => {
    const verdict = judged[names.indexOf(name)];
    expect(verdict).toMatchObject({ damaged: true, isRepaired: true, shipsAsSvg: true });
    expect(verdict.faults[0].cause).toMatch(/run to run/);
    expect(readFileSync(verdict.repair, 'utf8')).not.toMatch(/stroke/);
  });

  test.each(Object.keys(BEYOND_REPAIR))('%s is named, and kept from shipping as SVG', (name) => {
    const verdict = judged[names.indexOf(name)];
    expect(verdict).toMatchObject({
      isModelled: true,
      wasRight: false,
      damaged: true,
      shipsAsSvg: false,
    });
    expect(`${verdict.losses[0].element} ${verdict.losses[0].cause}`).toMatch(
      BEYOND_REPAIR[name][1],
    );
  });

  test('an image that hardly shows is still kept from shipping as SVG', () => {
    expect(judged[names.indexOf('a faint badge')]).toMatchObject({
      isRepaired: true,
      shipsAsSvg: false,
    });
  });

  test.each([
    ['a dot that is gone when small', 16],
    ['a hairline', 128],
  ])('%s is missed at %i px, and is there once repaired', async (name, side) => {
    const { file, repair, ...verdict } = judged[names.indexOf(name)];
    expect(verdict).toMatchObject({ wasRight: true, damaged: true, shipsAsSvg: true });
    const [designed] = await readPngs(convertSvgs([file], 'reference', '--size', String(side)));
    const [before, after] = drawWithRealWx([file, repair], [side]).map(undarken);
    expect(strayPixel(designed, before, 96)).toBeDefined();
    expect(strayPixel(designed, after, 96)).toBeUndefined();
  });

  test.each([...Object.keys(ALREADY_RIGHT), ...mended])('%s stays right', (name) => {
    expect(judged[names.indexOf(name)]).toMatchObject({
      isModelled: true,
      wasRight: true,
      isRepaired: true,
      damaged: false,
      faults: [],
    });
  });
});

test('translucent pixels are as dark as this wxGTK makes them, and darkened for no target but 3.2.2', async () => {
  const files = [
    join(
      tempFolder({ 'a.svg': svgOf('<rect width="16" height="16" fill="#fff" opacity=".5"/>') }),
      'a.svg',
    ),
  ];
  const { wx } = realTarget();
  const [modelled] = await readPngs(convertSvgs(files, 'wx', '--platform', 'gtk', '--wx', wx));
  expect(worstDifference(modelled, drawWithRealWx(files)[0])).toBeLessThanOrEqual(2);
  for (const flags of [[], ['--platform', 'gtk'], ['--wx', '3.2.2']]) {
    expect(centre((await readPngs(convertSvgs(files, 'wx', ...flags)))[0])).toEqual([
      255, 255, 255, 128,
    ]);
  }
});
