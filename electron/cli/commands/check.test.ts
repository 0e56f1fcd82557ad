import { mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BLUE, blockSvg, GREEN, pngOf, RED, themeWith } from '../../../e2e/support/art';
import { artstack } from '../../../e2e/support/cli';
import { tempFolder, writeFiles } from '../../../e2e/support/files';

const GREY_IN_WX = blockSvg('hsl(0,80%,50%)').replace('<rect', '\n<rect');
const small = pngOf(24, RED);

test('accepted findings pass, and a new icon in an old group fails', () => {
  const app = tempFolder({
    'res/lamp.png': small,
    'res/gear.png': pngOf(24, GREEN),
    'res/bad.svg': GREY_IN_WX,
  });
  const check = (...flags) => artstack(['check', app, '--fail-on', 'warning', ...flags]);
  expect(check('--accept').status).toBe(0);
  expect(readFileSync(join(app, '.artstack-accepted'), 'utf8').replace(/^#.*\n\n/, '')).toBe(
    'error nanosvg-damage\n  res/bad.svg\n\nwarning enlarged\n  gear\n  lamp\n',
  );
  writeFiles(app, { 'res/plug.png': pngOf(24, BLUE) });
  const later = check('--json');
  expect([later.status, later.json()]).toMatchObject([
    1,
    { findings: [{ id: 'plug' }], accepted: [{ id: 'bad' }, { ids: ['gear', 'lamp'] }] },
  ]);
  expect(check('--no-accepted').stdout).toContain('3 icons have only a 24 px drawing');

  const moved = join(tempFolder({ 'list.txt': '<<<<<<< HEAD\n' }), 'list.txt');
  expect(check('--accepted', moved)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/list\.txt: line 1: expected a heading/),
  });
  renameSync(join(app, '.artstack-accepted'), moved);
  expect(check('--accepted', moved).stdout).toContain('0 errors, 1 warning, 0 notes, 3 accepted.');
});

test('SARIF and annotations give paths from the top of the repository, with lines, and names stay text', () => {
  const repository = tempFolder({
    'app/res/50% a,[b].svg': GREY_IN_WX,
    'app/art.zip': zipSync({ 'lamp.png': small }),
  });
  mkdirSync(join(repository, '.git'));
  const printed = (format) => artstack(['check', join(repository, 'app'), '--format', format]);
  const { version, runs } = JSON.parse(printed('sarif').stdout);
  const at = (uri, startLine) => [
    { physicalLocation: { artifactLocation: { uri }, region: { startLine } } },
  ];
  expect([version, runs[0].tool.driver.rules, runs[0].results]).toMatchObject([
    '2.1.0',
    [{ id: 'nanosvg-damage' }, { id: 'enlarged' }],
    [
      {
        level: 'error',
        message: { text: expect.stringContaining('a,\\[b\\]') },
        locations: at('app/res/50%25%20a%2C%5Bb%5D.svg', 2),
      },
      { level: 'warning', ruleIndex: 1, locations: at('app/art.zip', 1) },
    ],
  ]);
  const { status, stdout } = printed('github');
  expect([status, ...stdout.trim().split('\n')]).toEqual([
    1,
    expect.stringMatching(
      /^::error file=app\/res\/50%25 a%2C\[b\]\.svg,line=2,title=[^:,]+::50%25 a,/,
    ),
    expect.stringMatching(/^::warning file=app\/art\.zip,line=1,/),
  ]);
});

test('every report says what was passed over, and none is written over the app’s art', () => {
  const app = tempFolder({ 'res/lamp.png': small, 'screenshots/main.png': small });
  const report = join(tempFolder(), 'report.html');
  expect(artstack(['check', app, '--report', report]).stdout).toContain('Passed over screenshots');
  expect(readFileSync(report, 'utf8')).toMatch(/<h2>Passed over<\/h2><ul><li>screenshots/);
  expect(artstack(['check', app, '--json']).json().passedOver).toEqual([
    { path: 'screenshots', reason: 'screenshot' },
  ]);
  expect(artstack(['check', app, '--report', join(app, 'res/lamp.png')]).status).toBe(2);
});

test('a theme’s repeats are one finding in text, and keep their ID and file in JSON', () => {
  const theme = themeWith(
    { 'a/24.png': small, 'b/24.png': small },
    { layers: [{ kind: 'builtin' }] },
  );
  expect(artstack(['check', theme]).stdout).toContain('2 icons have no drawing large enough');
  const { findings } = artstack(['check', theme, '--json']).json();
  expect(findings.filter(({ rule }) => rule === 'enlarged')).toMatchObject([
    { id: 'a', file: 'art/a/24.png' },
    { id: 'b', file: 'art/b/24.png' },
  ]);
});
