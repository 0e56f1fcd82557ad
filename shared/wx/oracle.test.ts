import { describe, expect, test } from 'vitest';
import { recordings } from '../../e2e/support/recordings';
import { createBitmap } from './bitmap';
import { BitmapBundle } from './bundle';
import { IconBundle } from './icon-bundle';
import { ArtProvider } from './provider';
import { rescale, scaleBilinear, scaleBox } from './rescale';
import { ArtStack } from './stack';

const size = ([width, height]) => (width === -1 ? undefined : { width, height });
const pair = (sized) => (sized ? [sized.width, sized.height] : [-1, -1]);
const METHODS = ['CreateBitmap', 'CreateBitmapBundle', 'CreateIconBundle'];

/** An opaque bitmap whose colour says how large it is and who made it. */
function marked([width, height], maker = 0) {
  const bitmap = createBitmap({ width, height });
  for (let at = 0; at < bitmap.data.length; at += 4)
    bitmap.data.set([width, height, maker, 255], at);
  return bitmap;
}

function inspect(bitmap) {
  const inked = [];
  for (let at = 0; at < bitmap.data.length / 4; at++)
    if (bitmap.data[at * 4 + 3] > 0) inked.push(at);
  const [first, last] = [inked[0], inked.at(-1)];
  const [left, top] = [first % bitmap.width, Math.floor(first / bitmap.width)];
  return {
    source: [bitmap.data[first * 4], bitmap.data[first * 4 + 1]],
    maker: bitmap.data[first * 4 + 2],
    content: [
      left,
      top,
      (last % bitmap.width) - left + 1,
      Math.floor(last / bitmap.width) - top + 1,
    ],
  };
}

function expectBitmap(bitmap, recorded, source = recorded.source) {
  expect(pair(bitmap)).toEqual(recorded.size);
  expect(inspect(bitmap).source).toEqual(source);
  if ('scale_factor' in recorded) expect(bitmap.scaleFactor).toBeCloseTo(recorded.scale_factor, 10);
}

describe.each(recordings('answers'))('$name', ({ data: oracle, target, primaryScale }) => {
  const bundleOf = (sizes, maker = 0) =>
    BitmapBundle.fromBitmaps(
      sizes.map((s) => marked(s, maker)),
      target,
    );

  describe('bundles answer as real wx did', () => {
    test.each(oracle.bundle_preferred_size)('preferred sizes of $bitmaps', async (recorded) => {
      const bundle = bundleOf(recorded.bitmaps);
      expect(pair(bundle.getDefaultSize())).toEqual(recorded.default_size);
      for (const { scale, preferred_size, source } of recorded.results) {
        expect(pair(bundle.getPreferredBitmapSizeAtScale(scale))).toEqual(preferred_size);
        expect(inspect(await bundle.getBitmapFor(scale)).source).toEqual(source);
      }
    });

    test.each(oracle.bundle_source_bitmap)(
      'source bitmaps of $bitmaps',
      async ({ bitmaps, results }) => {
        for (const result of results)
          expectBitmap(await bundleOf(bitmaps).getBitmap(size(result.request)), result);
      },
    );

    test.each(oracle.bundle_request_history)('history %# leaves no trace', async (recorded) => {
      const bundle = bundleOf(recorded.bitmaps);
      for (const step of recorded.requests_in_order) {
        expectBitmap(await bundle.getBitmap(size(step.request)), step, step.source_if_fresh);
      }
    });

    test.each(oracle.bundle_consensus_size)('consensus %#', ({ bundles, results }) => {
      for (const result of results) {
        const voters = bundles.map((sizes) => bundleOf(sizes));
        expect(pair(BitmapBundle.getConsensusSizeFor(result.scale, voters))).toEqual(result.size);
      }
    });

    test.each(oracle.icon_bundle_get_icon)('icons $icons_in_order_added', (recorded) => {
      const icons = new IconBundle(
        recorded.icons_in_order_added.map((s) => marked(s)),
        target,
        primaryScale,
      );
      for (const { request, flags, icon } of recorded.results) {
        const found = icons.getIcon(size(request), flags);
        expect(found && pair(found)).toEqual(icon);
      }
    });
  });

  function recordedProvider(spec, index, calls) {
    const answer = (method, id, make) => {
      calls.push(`${spec.name}.${method}`);
      return spec[method] && spec.ids.includes(id)
        ? make(spec[method], index * 3 + METHODS.indexOf(method))
        : null;
    };
    return new (class extends ArtProvider {
      createBitmap = (id) => answer('CreateBitmap', id, marked);
      createBitmapBundle = (id) => answer('CreateBitmapBundle', id, bundleOf);
      createIconBundle = (id) =>
        answer(
          'CreateIconBundle',
          id,
          (sizes, maker) =>
            new IconBundle(
              sizes.map((s) => marked(s, maker)),
              target,
            ),
        );
      doGetSizeHint(client) {
        return spec.DoGetSizeHint ? size(spec.DoGetSizeHint) : super.doGetSizeHint(client);
      }
    })();
  }

  test.each(oracle.provider_stack)(
    'the stack answers as real wx did: $name',
    async ({ providers, steps }) => {
      const calls = [];
      let asserted = false;
      const stack = new ArtStack(target, {
        primaryScale,
        onAssert: () => {
          asserted = true;
        },
      });
      const made = new Map(
        providers.map((spec, index) => [spec.name, recordedProvider(spec, index, calls)]),
      );
      const nameOf = (bitmap) => providers[Math.floor(inspect(bitmap).maker / 3)].name;
      let lastBundle = null;

      for (const step of steps) {
        calls.length = 0;
        asserted = false;
        const method = step.op[0].toLowerCase() + step.op.slice(1);
        const { result } = step;
        let got = null;
        if (step.op === 'LastBundle.GetBitmap')
          got = (await lastBundle?.getBitmap(size(step.size))) ?? null;
        else if (step.id)
          got = await stack[method](step.id, step.client, step.size && size(step.size));
        else got = stack[method](step.client ?? made.get(step.provider));
        if (step.op === 'GetBitmapBundle') lastBundle = got;

        if (Array.isArray(result)) {
          expect(pair(got)).toEqual(result);
        } else if (result?.preferred) {
          expect(pair(got.getDefaultSize())).toEqual(result.default_size);
          for (const at of result.preferred)
            expect(pair(got.getPreferredBitmapSizeAtScale(at.scale))).toEqual(at.size);
        } else if (result?.icons) {
          expect({ icons: got.icons.map(pair), provider: nameOf(got.icons[0]) }).toEqual(result);
        } else if (result?.size) {
          expectBitmap(got, result);
          const { maker, content } = inspect(got);
          expect([nameOf(got), METHODS[maker % 3]]).toEqual([result.provider, result.method]);
          expect(content).toEqual(result.content_xywh ?? [0, 0, ...result.size]);
        } else {
          expect(got).toBe(result);
        }
        expect(calls).toEqual(step.create_calls ?? []);
        expect(asserted).toBe(step.wx_assert ?? false);
      }
    },
  );

  test.each(oracle.size_hints)('size hints of $client', ({ client, ...hints }) => {
    const stack = new ArtStack(target, { primaryScale });
    for (const [name, hint] of Object.entries(hints))
      expect(pair(stack[`g${name.slice(1)}`](client))).toEqual(hint);
    expect(stack.hasNativeProvider()).toBe(oracle.about.has_native_provider);
  });

  test('the system icon size', () => {
    const icons = new IconBundle(
      [16, 32, 40, 48, 56, 64].map((side) => marked([side, side])),
      target,
      primaryScale,
    );
    expect(icons.getIcon().width).toBe(oracle.about.system_icon_size);
  });

  test.each(oracle.message_box_icon_id)(
    'message box flags $flags',
    ({ flags, id, wx_assert = false }) => {
      const asserts = [];
      expect(
        new ArtStack(target, { onAssert: (text) => asserts.push(text) }).getMessageBoxIconId(flags),
      ).toBe(id);
      expect(asserts.length > 0).toBe(wx_assert);
    },
  );

  describe('pixels equal real wx byte for byte', () => {
    const input = (recorded) =>
      createBitmap(size(recorded.from), Uint8Array.from(recorded.input_rgba));

    test.each(oracle.rescale_pixels)('rescale $from to $to', (recorded) => {
      const to = size(recorded.to);
      expect([...rescale(input(recorded), to, target).data]).toEqual(recorded.output_rgba);
      expect([...scaleBox(input(recorded), to).data]).toEqual(recorded.box_average_rgba);
      expect([...scaleBilinear(input(recorded), to).data]).toEqual(recorded.bilinear_rgba);
    });

    test.each(oracle.provider_fit_pixels)('fit $from to $to', async (recorded) => {
      const stack = new ArtStack(target, { primaryScale });
      stack.push(Object.assign(new ArtProvider(), { createBitmap: () => input(recorded) }));
      const visible = (data) => [...data].map((value, at) => (data[at | 3] === 0 ? 0 : value));
      const bitmap = await stack.getBitmap('x', undefined, size(recorded.to));
      expect(visible(bitmap.data)).toEqual(visible(recorded.output_rgba));
    });
  });
});
