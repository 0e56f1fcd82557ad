import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { blockSvg, pngOf, RED, svgOf, themeWith } from '../../e2e/support/art';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { resolverFor } from '../../e2e/support/themes';
import { itemsOf } from '../../shared/checks/finding';
import { DEFAULT_TARGET } from '../../shared/wx/target';
import { findFaults } from '../checks/check-theme';
import { StampedReader } from '../pictures/stamped-reader';
import { Session } from './session';
import { SettingsStore } from './settings-store';

const LAYERS = { layers: [{ kind: 'folder', path: 'beneath' }], scales: [1, 2] };

/** A window's session, and a function that gives its reports up to the next one that `isAwaited`. */
async function follow(folder) {
  const session = new Session(
    await SettingsStore.open(join(tempFolder(), 's.json')),
    () => undefined,
  );
  onTestFinished(() => session.close());
  await session.open(folder);
  session.checks.follow(DEFAULT_TARGET, false);
  let last = { serial: 0, revision: 0, result: undefined };
  const until = async (isAwaited) => {
    const reports = [];
    do {
      const { json, ...state } = await session.checks.reportAfter(last.serial);
      last = { ...state, result: json ? JSON.parse(json) : last.result };
      reports.push(last);
    } while (!isAwaited(last));
    return reports;
  };
  return { session, until };
}

const isDone = ({ phase }) => phase === 'done';
const idsUnder = (rule, { result }) =>
  itemsOf(result?.findings ?? []).flatMap((finding) => (finding.rule === rule ? finding.id : []));

test('findings arrive before the end, follow edits and the disk, and are whole only when done', async () => {
  const folder = themeWith(
    { 'wxART_ADD_BOOKMARK/any.svg': svgOf(''), 'b/16.png': pngOf(16, RED) },
    { scales: [1, 2] },
  );
  const { session, until } = await follow(folder);
  const first = await until(isDone);
  const partial = first.filter(
    ({ phase, result }) => phase === 'checking' && result?.findings.length,
  );
  expect(partial[0].result.findings.length).toBeLessThan(first.at(-1).result.findings.length);
  expect(idsUnder('empty-art', first.at(-1))).toEqual(['wxART_ADD_BOOKMARK']);

  await session.edit({ type: 'delete-ids', ids: ['wxART_ADD_BOOKMARK'] });
  expect(session.checks.latest.isWhole).toBe(false);
  const second = await until(isDone);
  expect(second.map(({ revision }) => revision)).not.toContain(first.at(-1).revision);
  // What has not changed stays in view throughout.
  expect(second.map((report) => idsUnder('enlarged', report).join())).toEqual(
    second.map(() => 'b'),
  );
  expect(idsUnder('empty-art', second.at(-1))).toEqual([]);

  writeFiles(folder, { 'art/b/any.svg': blockSvg() });
  await until((report) => isDone(report) && idsUnder('enlarged', report).length === 0);
  await session.open(undefined);
  expect((await until(({ phase }) => phase === 'idle')).at(-1).result).toBeNull();
});

test('a check that cannot finish says why, and starts again once the cause has gone', async () => {
  const folder = themeWith({ 'a/any.svg': blockSvg() });
  writeFiles(folder, { '.artstack-accepted': 'nonsense' });
  const { session, until } = await follow(folder);
  const reports = await until(({ phase }) => phase === 'failed');
  expect(reports.at(-1).error).toMatch(/\.artstack-accepted.*line 1/);
  expect(reports.some(isDone)).toBe(false);
  rmSync(join(folder, '.artstack-accepted'));
  await until(isDone);
  expect(session.checks.latest.isWhole).toBe(true);
  writeFiles(folder, { 'theme.json': '{' });
  expect((await until(({ phase }) => phase === 'failed')).at(-1).error).toContain('theme.json');
  expect(session.checks.latest.isWhole).toBe(false);
});

test('an icon is checked again when anything that it depends on changes, and only then', async () => {
  const art = {
    'a/any.svg': blockSvg('#222'),
    'b/16.png': pngOf(16, RED),
    'c/any.svg': blockSvg(),
  };
  const folder = themeWith(art, LAYERS);
  writeFiles(folder, { 'beneath/d.png': pngOf(16, RED) });
  const write = (more) =>
    writeFileSync(
      join(folder, 'theme.json'),
      JSON.stringify({ formatVersion: 1, name: 'Test', ...LAYERS, ...more }),
    );
  let before = new Map();
  const redone = async (target = {}) => {
    const { byIcon } = await findFaults(
      ...(await resolverFor(folder, target).then((one) => [one.theme, one])),
    );
    const ids = ['a', 'b', 'c', 'd'].filter((id) => byIcon.get(id) !== before.get(id));
    before = byIcon;
    return ids.join('');
  };
  expect(await redone()).toBe('abcd');
  // `d` comes from another layer, whose files are no part of what is remembered.
  expect(await redone()).toBe('d');
  writeFiles(folder, { 'art/a/any.svg': blockSvg('#333') });
  expect(await redone()).toBe('ad');
  write({ waivers: [{ rule: 'enlarged', reason: 'Old' }] });
  expect(await redone()).toBe('d');
  write({ formatVersion: 2 });
  expect(await redone()).toBe('abcd');
  write({ formatVersion: 2, icons: { c: { fit: false } }, aliases: { e: 'a' } });
  expect(await redone()).toBe('cd');
  write({ formatVersion: 2, palette: { deriveDark: true } });
  expect(await redone()).toBe('abcd');
  expect(await redone({ wx: '3.3' })).toBe('abcd');
});

test('a reader that takes over reads again only what has changed, even at the same size', async () => {
  const folder = tempFolder({ 'a.svg': blockSvg('#111'), 'b.svg': blockSvg('#222') });
  // Files are trusted once they are a few seconds old.
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
  onTestFinished(() => void vi.useRealTimers());
  const readAll = (reader) =>
    Promise.all(['a.svg', 'b.svg'].map((name) => reader.read(join(folder, name))));
  const first = new StampedReader();
  const [a, b] = await readAll(first);
  writeFileSync(join(folder, 'b.svg'), blockSvg('#333'));
  utimesSync(join(folder, 'b.svg'), 1, 1);
  const [sameA, newB] = await readAll(new StampedReader(first));
  expect(sameA).toBe(a);
  expect(newB.hash).not.toBe(b.hash);
});
