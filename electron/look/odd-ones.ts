// The rules that compare icons with each other. Measuring is cached by picture, and comparing is cheap.
import type { Finding } from '../../shared/checks/finding';
import { groupBy } from '../../shared/layout/reading';
import { areMeantAlike, duplicatesIn } from '../../shared/look/duplicates';
import { oddColors } from '../../shared/look/odd-colors';
import { oddCentres, oddSizes, oddWeights, offsetOf } from '../../shared/look/odd-shapes';
import { LOOK_GRID } from '../../shared/look/restyle';
import { listOf } from '../../shared/text';
import { type IconEntry, ownValue } from '../../shared/theme/document';
import type { Steps, Work } from '../../shared/work';
import { type ArtId, idLabel } from '../../shared/wx/ids';
import { wordsOf } from '../checks/appearance-rules';
import type { ArtReader } from '../pictures/art-file';
import type { Resolver } from '../providers/resolver';
import { giveWay, runSteps } from '../run-steps';
import type { Theme } from '../storage/theme';
import { clippedByLook } from './clipped';
import { type MeasuredIcon, measureIcons } from './measure-icons';
import { aliasFix, centreFix, colorFix, sizeFix, strokeFix } from './odd-fixes';

/** Fewer icons show no habit. */
const LEAST_FOR_A_SET = 12;
const NEIGHBOURS = 8;
const UNIT = `pixels of a ${LOOK_GRID} px icon`;

const named = (words: string): RegExp => new RegExp(`(^|[^a-z])(${words})s?([^a-z]|$)`);
const PLACED = 'dot|space|underscore|(block)?quote|symlink|overlay|badge|emblem|signal|cursor';

/** Words in an ID that say that it is meant to stand out. */
const MEANT = {
  any: named('logo|brand|splash'),
  size: named(`${PLACED}|small|tiny|mini|large|big|point|bullet`),
  centre: named(`${PLACED}|half[a-z]*|align|margin`),
  color: named(
    'colou?r|flag|error|warning|info|information|question|success|black|white|gr[ae]y|red|orange|yellow|[a-z]*green|blue|purple|pink',
  ),
  alike: named('off|disabled?|inactive|hover|pressed|rtl|ltr|symbolic'),
};

/** What a rule says of one icon. */
interface Remark extends Pick<Finding, 'rule' | 'message' | 'cause' | 'fix' | 'neighbours'> {
  icon: MeasuredIcon;
}

const figure = (value: number): string => String(Number(value.toFixed(value < 10 ? 1 : 0)));
const says = (words: RegExp, id: ArtId): boolean => words.test(wordsOf(id.replace(/^.*\//, '')));

function shapeRemarks(theme: Theme, set: readonly MeasuredIcon[]): Remark[] {
  const ownLook = ({ id }: MeasuredIcon): IconEntry['look'] =>
    ownValue(theme.document.icons ?? {}, id)?.look;
  const weights = oddWeights(set).flatMap((odd): Remark[] => {
    const { icon, value, usual, isLines } = odd;
    const look = ownLook(icon);
    if (isLines && typeof look === 'object' && look.strokeWidth) return [];
    const word = value > usual ? 'heavier' : 'lighter';
    const measure = isLines
      ? `its lines are ${value} wide, and theirs ${usual}`
      : `its ink is about ${figure(value)} thick, and theirs ${figure(usual)}`;
    const message = `It is ${word} than the rest of the set: ${measure}, in ${UNIT}.`;
    const fix = isLines ? strokeFix(theme, odd) : undefined;
    return [
      { icon, rule: 'odd-weight', message, cause: `are ${word} than the rest of their set`, fix },
    ];
  });
  const sizes = oddSizes(set)
    .filter(({ icon }) => !says(MEANT.size, icon.id))
    .map((odd): Remark => {
      const word = odd.value > odd.usual ? 'larger' : 'smaller';
      return {
        icon: odd.icon,
        rule: 'odd-size',
        message: `It is ${word} than the rest of the set: it spans ${figure(odd.value)}, and most span ${figure(odd.usual)}, in ${UNIT}.`,
        cause: `are ${word} than the rest of their set`,
        fix: sizeFix(theme, odd),
      };
    });
  const centres = oddCentres(set)
    .filter(({ icon }) => !says(MEANT.centre, icon.id))
    .map(({ icon, value }): Remark => {
      const [x, y] = offsetOf(icon.traits);
      const [across, down] = [x < 0 ? 'left of' : 'right of', y < 0 ? 'above' : 'below'];
      return {
        icon,
        rule: 'odd-centre',
        message: `It lies ${Math.abs(x) > Math.abs(y) ? across : down} the centre by ${figure(value)} ${UNIT}, and the rest of the set is centred.`,
        fix: centreFix(theme, icon),
      };
    });
  // An icon that is kept as drawn is meant to differ.
  return [...weights, ...sizes, ...centres].filter(({ icon }) => ownLook(icon) !== false);
}

function* colorRemarks(
  theme: Theme,
  reader: ArtReader,
  set: readonly MeasuredIcon[],
): Steps<Promise<Remark>[]> {
  const meant = Object.values(theme.document.palette.roles).flatMap(({ light }) => light ?? []);
  return (yield* oddColors(set, meant))
    .filter(({ icon }) => !says(MEANT.color, icon.id))
    .map(
      async (odd): Promise<Remark> => ({
        icon: odd.icon,
        rule: 'odd-color',
        message: `Much of it is ${odd.color}, which the rest of the set does not use. The set has ${odd.usual.color}.`,
        fix: await colorFix(theme, reader, odd),
      }),
    );
}

function* duplicateRemarks(
  theme: Theme,
  reader: ArtReader,
  set: readonly MeasuredIcon[],
): Steps<Promise<Remark>[]> {
  const isMeant = (a: MeasuredIcon, b: MeasuredIcon): boolean =>
    areMeantAlike(a.id, b.id) ||
    ((a.id.includes(b.id) || b.id.includes(a.id)) &&
      says(MEANT.alike, a.id) !== says(MEANT.alike, b.id));
  return (yield* duplicatesIn(set, isMeant)).map(
    async ({ icon, like, isExact }): Promise<Remark> => {
      const ids = like.map(({ id }) => id);
      return {
        icon,
        rule: 'duplicate-art',
        message: `It shows ${isExact ? 'the' : 'nearly the'} same picture as ${listOf(ids.map(idLabel))}.`,
        neighbours: ids,
        fix: isExact ? await aliasFix(theme, reader, icon.id, ids[0] as ArtId) : undefined,
      };
    },
  );
}

/** The icons listed round this one that are not odd themselves. */
function neighboursOf(
  icon: MeasuredIcon,
  set: readonly MeasuredIcon[],
  odd: ReadonlySet<MeasuredIcon>,
): ArtId[] {
  const [at, found] = [set.indexOf(icon), [] as ArtId[]];
  for (let step = 1; step < set.length && found.length < NEIGHBOURS; step++) {
    const [before, after] = [set[at - step], set[at + step]];
    if (before && !odd.has(before)) found.unshift(before.id);
    if (after && !odd.has(after) && found.length < NEIGHBOURS) found.push(after.id);
  }
  return found;
}

async function checkSet(
  theme: Theme,
  reader: ArtReader,
  all: readonly MeasuredIcon[],
  work: Work,
): Promise<Finding[]> {
  const gather = async (steps: Steps<Promise<Remark>[]>): Promise<Remark[]> =>
    Promise.all(await runSteps(steps, work));
  await giveWay();
  const set = all.filter(({ isSquare, id }) => isSquare && !says(MEANT.any, id));
  const remarks =
    set.length < LEAST_FOR_A_SET
      ? []
      : [...shapeRemarks(theme, set), ...(await gather(colorRemarks(theme, reader, set)))];
  const odd = new Set(remarks.map(({ icon }) => icon));
  remarks.push(...(await gather(duplicateRemarks(theme, reader, all))));
  await giveWay();
  return remarks.map(({ icon, neighbours, ...remark }) => ({
    ...remark,
    severity: 'info',
    id: icon.id,
    file: icon.source.name,
    example: icon.example,
    neighbours: neighbours ?? neighboursOf(icon, set, odd),
  }));
}

/** The odd ones out and the duplicates of each set, and what the theme's look pushes out of its frame. */
export async function checkLook(
  { theme, resolver }: { theme: Theme; resolver: Resolver },
  work: Work,
): Promise<Finding[]> {
  const icons = await measureIcons(theme, resolver, work);
  const findings = await clippedByLook(resolver.reader, icons, work);
  for (const set of groupBy(icons, (icon) => icon.set).values())
    findings.push(...(await checkSet(theme, resolver.reader, set, work)));
  return findings;
}
