import { BACKGROUNDS } from '../../shared/color/contrast';
import { clientLabel, idLabel } from '../../shared/wx/ids';
import { PORT_RULES, VERSION_RULES } from '../../shared/wx/target';
import { call } from '../bridge';
import { toImageData } from '../pictures/pixels';
import { matrixColumns } from '../state/columns';
import { cellQuery, useNavigation } from '../state/navigation';
import { notify } from '../state/notices';
import { currentAppearance, currentScales, currentTarget, useView } from '../state/view';
import { useWorkspace } from '../state/workspace';

const NAME_WIDTH = 190;
const TOP = 84;
const MARGIN = 20;
/** Browsers refuse a canvas much beyond this on a side. */
const MAX_SIDE = 16_000;

/** Saves what the matrix lists, at true pixels, with its labels. Long lists run in several blocks. */
export async function saveContactSheet(): Promise<void> {
  const [view, workspace, appearance] = [
    useView.getState(),
    useWorkspace.getState(),
    currentAppearance(),
  ];
  const ids = useNavigation.getState().listed;
  const columns = matrixColumns(view, workspace, currentScales());
  const sides = columns.map(({ logicalSide, scale }) => Math.ceil(logicalSide * scale));
  const widths = sides.map((side) => Math.max(80, side + 16));
  const rowHeight = Math.max(32, Math.max(...sides) + 12);
  const blockWidth = widths.reduce((sum, width) => sum + width, NAME_WIDTH + MARGIN);
  const blocks = Math.max(
    1,
    Math.min(
      Math.floor(MAX_SIDE / blockWidth),
      Math.round(Math.sqrt((ids.length * rowHeight) / blockWidth)),
    ),
  );
  const perBlock = Math.ceil(ids.length / blocks);
  const [width, height] = [MARGIN + blocks * blockWidth, TOP + perBlock * rowHeight + MARGIN];
  if (ids.length === 0 || Math.max(width, height) > MAX_SIDE) {
    throw new Error(
      ids.length === 0
        ? 'The preview lists no icons to put on a sheet.'
        : 'That is too much for one sheet. Search or filter the preview first.',
    );
  }

  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  const write = (
    text: string,
    x: number,
    y: number,
    room: number,
    align: CanvasTextAlign = 'left',
    font = '12px',
  ): void => {
    Object.assign(context, {
      font: `${font} system-ui, sans-serif`,
      textAlign: align,
      textBaseline: 'middle',
      fillStyle: appearance === 'dark' ? '#e8e8e8' : '#222222',
    });
    context.fillText(text, x, y, room);
  };
  context.fillStyle = BACKGROUNDS[appearance];
  context.fillRect(0, 0, width, height);
  const title = [
    workspace.theme?.document.name ?? 'Artstack',
    view.columns === 'scales' && clientLabel(view.client),
    PORT_RULES[currentTarget().platform].label,
    VERSION_RULES[view.wx].label,
    appearance,
  ];
  write(title.filter(Boolean).join(' · '), MARGIN, 26, width - 2 * MARGIN, 'left', 'bold 15px');

  for (const [at, id] of ids.entries()) {
    const [left, top] = [
      MARGIN + Math.floor(at / perBlock) * blockWidth,
      TOP + (at % perBlock) * rowHeight,
    ];
    const replies = await call(
      'getPictures',
      columns.map(({ client, scale }) => ({ kind: 'cell', ...cellQuery({ id, client, scale }) })),
    );
    context.fillStyle = 'rgb(128 128 128 / 25%)';
    context.fillRect(left, top, blockWidth - MARGIN, 1);
    write(idLabel(id), left, top + rowHeight / 2, NAME_WIDTH - 8);
    let x = left + NAME_WIDTH;
    for (const [column, { bitmap, status }] of replies.entries()) {
      const room = widths[column] as number;
      if (at % perBlock === 0)
        write(
          columns[column]?.title ?? '',
          x + room / 2,
          TOP - 28,
          room - 4,
          'center',
          'bold 12px',
        );
      if (at % perBlock === 0)
        write(columns[column]?.subtitle ?? '', x + room / 2, TOP - 12, room - 4, 'center', '11px');
      if (!bitmap) write(status, x + room / 2, top + rowHeight / 2, room, 'center', 'italic 11px');
      else
        context.drawImage(
          await createImageBitmap(toImageData(bitmap)),
          x + ((room - bitmap.width) >> 1),
          top + ((rowHeight - bitmap.height) >> 1),
        );
      x += room;
    }
  }
  const saved = await call(
    'saveContactSheet',
    new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer()),
  );
  if (saved) notify(`Saved ${saved}`);
}
