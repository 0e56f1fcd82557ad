import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitmapOf, centre } from '../../e2e/support/art';
import { ArtProvider } from './provider';
import { square } from './size';
import { ArtStack } from './stack';

class Marked extends ArtProvider {
  disposed = 0;
  constructor(mark, ids = ['x']) {
    super();
    Object.assign(this, { mark, ids });
  }
  createBitmap(id) {
    return this.ids.includes(id) ? bitmapOf(16, [this.mark, 0, 0, 255]) : null;
  }
  dispose() {
    this.disposed++;
    super.dispose();
  }
}

const markOf = async (stack, id = 'x') => {
  const bitmap = await stack.getBitmap(id);
  return bitmap && centre(bitmap)[0];
};

test('after any operations, the top provider that has an ID answers', async () => {
  const step = fc.tuple(
    fc.constantFrom('push', 'pushBack', 'insert', 'pop', 'remove', 'delete', 'dispose'),
    fc.nat(3),
  );
  const property = fc.asyncProperty(fc.array(step, { maxLength: 30 }), async (steps) => {
    const providers = [['x'], ['x', 'y'], ['y'], []].map((ids, at) => new Marked(at + 1, ids));
    const stack = new ArtStack();
    let model = [];
    for (const [operation, index] of steps) {
      const provider = providers[index];
      const adds = ['push', 'pushBack', 'insert'].includes(operation);
      if (adds && model.includes(provider)) continue;
      if (operation === 'dispose') provider.dispose();
      else stack[operation](provider);
      if (adds) model = operation === 'push' ? [provider, ...model] : [...model, provider];
      else
        model = operation === 'pop' ? model.slice(1) : model.filter((other) => other !== provider);
      expect(stack.providers).toEqual(model);
      for (const id of ['x', 'y'])
        expect(await markOf(stack, id)).toBe(
          model.find(({ ids }) => ids.includes(id))?.mark ?? null,
        );
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('pop, delete and cleanUpProviders dispose of a provider once, and remove does not', async () => {
  const stack = new ArtStack();
  const providers = [1, 2, 3, 4].map((mark) => new Marked(mark));
  for (const provider of providers) stack.push(provider);
  await stack.getBitmapBundle('x');
  stack.pop();
  stack.delete(providers[2]);
  stack.remove(providers[1]);
  stack.cleanUpProviders();
  expect(providers.map(({ disposed }) => disposed)).toEqual([1, 0, 1, 1]);
  expect(await stack.getBitmapBundle('x')).toBeNull();
});

test('an answer still on its way when the stack changes is not cached', async () => {
  const stack = new ArtStack();
  stack.push(new Marked(1));
  const early = markOf(stack);
  stack.push(new Marked(2));
  expect([await early, await markOf(stack)]).toEqual([1, 2]);
});

test('a provider that throws does not poison the cache', async () => {
  const stack = new ArtStack();
  const provider = new Marked(1, null);
  stack.push(provider);
  await expect(stack.getBitmap('x')).rejects.toThrow(TypeError);
  provider.ids = ['x'];
  expect(await markOf(stack)).toBe(1);
});

test('size hints follow the port, and only Windows scales them', () => {
  const side = (platform, ...args) => new ArtStack({ platform }).getSizeHint(...args)?.width;
  expect(['gtk', 'msw', 'mac'].map((port) => side(port, 'wxART_TOOLBAR_C', 1.5))).toEqual([
    24, 36, 32,
  ]);
  expect(['gtk', 'msw', 'mac'].map((port) => side(port, 'wxART_MESSAGE_BOX_C'))).toEqual([
    48,
    32,
    undefined,
  ]);
  expect(['gtk', 'msw', 'mac'].map((port) => side(port, 'wxART_LIST_C'))).toEqual([
    undefined,
    16,
    undefined,
  ]);
  expect(
    ['gtk', 'msw', 'mac'].map((platform) => new ArtStack({ platform }).hasNativeProvider()),
  ).toEqual([true, false, false]);
});

test('platformDefault asks past the top provider’s own hint', () => {
  const stack = new ArtStack({ platform: 'mac', wx: '3.3' });
  stack.push(Object.assign(new ArtProvider(), { doGetSizeHint: () => square(40) }));
  expect(
    [{}, { platformDefault: true }, true].map(
      (how) => stack.getSizeHint('wxART_TOOLBAR_C', how).width,
    ),
  ).toEqual([40, 32, 32]);
});

test('a message box icon is its ID’s bitmap at the default size', async () => {
  const stack = new ArtStack();
  stack.push(new Marked(7, ['wxART_QUESTION']));
  expect(await stack.getMessageBoxIcon(0x400 | 0x8)).toMatchObject({ width: 16 });
  expect(await stack.getMessageBoxIcon(0x100)).toBeNull();
});

test('a wrong size or target is refused by name', async () => {
  await expect(new ArtStack().getBitmap('x', undefined, square(0))).rejects.toThrow(
    /whole and positive, found 0×0/,
  );
  expect(() => new ArtStack({ platform: 'qt' })).toThrow(/found qt/);
});
