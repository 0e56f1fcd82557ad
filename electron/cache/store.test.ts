import {
  chmodSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../e2e/support/files';
import { digestOf } from './cache';
import { codeVersion } from './code-version';
import { cacheFolder } from './folder';
import { Store } from './store';

const VERSION = '0123456789abcdef';
const keyOf = (n) => digestOf(n);
const bytesOf = (n, length = 40) => Buffer.alloc(length, `${n} `);
const range = (length) => Array.from({ length }, (_, at) => at);

async function fill(store, numbers, length = undefined) {
  for (const n of numbers) store.put(keyOf(n), bytesOf(n, length));
  await store.flush();
}

/** Those that a store has. It fails if one of them is wrong. */
async function held(store, numbers, length = undefined) {
  const found = await Promise.all(numbers.map((n) => store.get(keyOf(n))));
  return numbers.filter((n, at) => {
    if (found[at]) expect(found[at].equals(bytesOf(n, length)), `entry ${n}`).toBe(true);
    return found[at];
  });
}

test('each system has its own place, and the environment can move or switch it off', () => {
  expect(cacheFolder({}, 'linux', '/home/a')).toBe('/home/a/.cache/artstack/pictures');
  expect(cacheFolder({ XDG_CACHE_HOME: '/c' }, 'linux', '/home/a')).toBe('/c/artstack/pictures');
  expect(cacheFolder({ XDG_CACHE_HOME: 'c' }, 'linux', '/a')).toBe('/a/.cache/artstack/pictures');
  expect(cacheFolder({}, 'darwin', '/Users/a')).toBe('/Users/a/Library/Caches/Artstack');
  expect(cacheFolder({ LOCALAPPDATA: 'D:\\L' }, 'win32', 'C:\\a')).toBe('D:\\L\\Artstack\\Cache');
  expect(cacheFolder({}, 'win32', 'C:\\a')).toBe('C:\\a\\AppData\\Local\\Artstack\\Cache');
  expect(cacheFolder({ ARTSTACK_HOME: '/h' }, 'linux')).toBe('/h/pictures');
  expect(cacheFolder({ ARTSTACK_HOME: '/h', ARTSTACK_CACHE: '/c' }, 'linux')).toBe('/c');
  expect(cacheFolder({ ARTSTACK_CACHE: 'off' }, 'linux')).toBeUndefined();
  expect(cacheFolder(), 'the tests’ own').toBeUndefined();
});

test('a key is its content, whatever the order of its fields or the class of its bytes', () => {
  const same = digestOf({ size: 2, bytes: Uint8Array.of(1, 2), recolor: undefined });
  expect(digestOf({ bytes: Buffer.from([1, 2]), size: 2 })).toEqual(same);
  const others = [
    1,
    '1',
    [1],
    [[1]],
    { 1: 1 },
    null,
    'null',
    ['a,b'],
    ['a', 'b'],
    new Map([[1, 2]]),
    new Map([[1, 3]]),
    [Uint8Array.of(1), Uint8Array.of(2, 3)],
    [Uint8Array.of(1, 2), Uint8Array.of(3)],
    Uint8Array.of(1),
    Uint8Array.of(2),
  ];
  expect(new Set(others.map((value) => digestOf(value).toString('hex'))).size).toBe(others.length);
});

test('one changed byte of the built code makes another version, which shares nothing', async () => {
  const distOf = (code) => tempFolder({ 'main.js': code, 'fonts/a.ttf': 'font' });
  const [first, copy, second] = await Promise.all(
    ['1', '1', '2'].map((code) => codeVersion(distOf(code))),
  );
  const folder = tempFolder();
  await fill(new Store(folder, first), [1]);
  expect(await held(new Store(folder, copy), [1])).toEqual([1]);
  expect(await held(new Store(folder, second), [1])).toEqual([]);
});

test('entries of any size come back, before they are written and in the next run', async () => {
  for (const length of [0, 40, 100_000, 300_000]) {
    const folder = tempFolder();
    const store = new Store(folder, VERSION);
    for (const n of range(30)) store.put(keyOf(n), bytesOf(n, length));
    expect(await held(store, range(40), length)).toEqual(range(30));
    await store.flush();
    expect(await held(new Store(folder, VERSION), range(40), length)).toEqual(range(30));
  }
});

test('whichever byte of a segment is damaged, and wherever it is cut, nothing wrong comes out', async () => {
  const folder = tempFolder();
  await fill(new Store(folder, VERSION), range(3));
  const path = join(folder, readdirSync(folder)[0]);
  const sound = readFileSync(path);
  const counts = new Set();
  for (const at of range(sound.length)) {
    for (const damaged of [
      sound.subarray(0, at),
      sound.map((byte, i) => (i === at ? ~byte : byte)),
    ]) {
      writeFileSync(path, damaged);
      counts.add((await held(new Store(folder, VERSION), range(3))).length);
    }
  }
  expect([...counts]).toEqual(expect.arrayContaining([0, 1, 2]));
  await fill(new Store(folder, VERSION), range(3));
  expect(await held(new Store(folder, VERSION), range(3))).toEqual(range(3));
});

test('it stays in its bound by dropping what was used longest ago, and only its own files', async () => {
  const folder = tempFolder({
    'notes.txt': 'mine',
    [`${VERSION}-1-${VERSION}.segment.partial`]: 'left',
  });
  const age = () => {
    for (const name of readdirSync(folder)) {
      const earlier = new Date(statSync(join(folder, name)).mtimeMs - 3_600_000);
      utimesSync(join(folder, name), earlier, earlier);
    }
  };
  await fill(new Store(folder, 'f'.repeat(16)), [0], 1000);
  for (const n of [1, 2, 3, 4, 5]) {
    age();
    const store = new Store(folder, VERSION, 3500);
    await held(store, [1], 1000);
    await fill(store, [n], 1000);
  }
  expect(await held(new Store(folder, VERSION), range(6), 1000)).toEqual([1, 4, 5]);
  expect(readdirSync(folder)).toHaveLength(4);
  expect(readdirSync(folder)).toContain('notes.txt');
});

test('the segments of many short runs are joined, under a reader that knew the old ones', async () => {
  const folder = tempFolder();
  await fill(new Store(folder, VERSION), [0]);
  const reader = new Store(folder, VERSION);
  expect(await reader.isEmpty()).toBe(false);
  for (const n of range(40).slice(1)) await fill(new Store(folder, VERSION), [n]);
  expect(readdirSync(folder).length).toBeLessThan(25);
  expect(await held(reader, [0])).toEqual([0]);
  expect(await held(reader, range(40))).toEqual(range(40));
});

test('a read-only folder is still read, and one that is deleted in use comes back', async () => {
  const folder = tempFolder();
  await fill(new Store(folder, VERSION), [1]);
  const before = readdirSync(folder);
  chmodSync(join(folder, '..'), 0o755);
  chmodSync(folder, 0o555);
  const isRoot = process.getuid() === 0;
  if (isRoot) process.seteuid(65_534);
  const store = new Store(folder, VERSION);
  try {
    await fill(store, [2]);
    expect(await held(store, [1, 2])).toEqual([1]);
  } finally {
    if (isRoot) process.seteuid(0);
    chmodSync(folder, 0o755);
  }
  expect(readdirSync(folder)).toEqual(before);
  rmSync(folder, { recursive: true });
  await fill(store, [3]);
  expect(await held(new Store(folder, VERSION), range(4))).toEqual([3]);
});
