import type { CheckResult } from '../../shared/checks/finding';
import type { Change } from '../../shared/diff/change';
import { Lru, remember } from '../../shared/lru';
import type { SideSpec } from '../../shared/studio/requests';
import { baselineSide } from '../diff/baseline';
import { checkOut } from '../diff/revision';
import { EMPTY_SIDE, pinnedSide, resolverSide, type Side } from '../diff/side';
import type { ImportItem } from '../editing/import';
import { Resolver } from '../providers/resolver';
import { openPack } from '../shipped/open-pack';
import { namesPack } from '../shipped/pack-file';
import { openTheme, type Theme } from '../storage/theme';
import { asUpgraded } from '../storage/upgrade';
import type { Session } from './session';

/** What a window is in the middle of: results that a later request refers back to. */
export class Workbench {
  pendingImport: { batch: number; items: ImportItem[]; theme?: Theme } = { batch: 0, items: [] };
  /** While an installed icon theme's findings are shown in place of the open theme's. */
  iconThemeCheck: CheckResult | undefined;
  lastComparison: { changes: Change[]; sides: [Side, Side] } | undefined;
  lastExport: string | undefined;
  private readonly sides: Lru<string, Promise<Side>> = new Lru(4);

  constructor(private readonly session: Session) {}

  /** The findings that the window shows. */
  get lastCheck(): { result: CheckResult; resolver?: Resolver; isWhole: boolean } | undefined {
    const { iconThemeCheck: result, session } = this;
    return result ? { result, isWhole: true } : session.checks.latest;
  }

  /** Makes the next comparison read other themes and the baseline afresh. */
  forgetSides(): void {
    this.sides.clear();
  }

  async side({ source, target, scale, appearance }: SideSpec): Promise<Side> {
    const { session } = this;
    const open = async (): Promise<Side> => {
      if (source === 'current') return resolverSide(session.resolver(target));
      if (source === 'baseline')
        return { ...(await baselineSide(session.theme.folder, target)), isBaseline: true };
      if (source === 'upgraded')
        return resolverSide(session.resolver(target).withTheme(await asUpgraded(session.theme)));
      if ('fit' in source)
        return resolverSide(
          session.resolver(target).withTheme({ ...session.theme, forcedFit: source.fit }),
        );
      if ('layer' in source)
        return resolverSide(
          session.resolver(target).narrowed(({ index }) => index === source.layer),
        );
      const folder =
        'theme' in source ? source.theme : await checkOut(session.theme.folder, source.revision);
      if (folder === undefined) return EMPTY_SIDE;
      if (await namesPack(folder)) return resolverSide((await openPack(folder, target)).resolver);
      const other = await openTheme(folder);
      return resolverSide(await Resolver.forTheme(other, target, session.allowedFor(other.folder)));
    };
    const key = JSON.stringify([session.workspace.revision, source, target]);
    return pinnedSide(await remember(this.sides, key, open), { scale, appearance });
  }
}
