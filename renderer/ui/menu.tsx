import { Check, ChevronRight } from 'lucide-react';
import { ContextMenu, DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';

export type MenuEntry =
  | {
      label: string;
      detail?: string | undefined;
      disabled?: boolean;
      /** Makes it a switch, or with `isChoice` one of several. */
      checked?: boolean;
      isChoice?: boolean;
      run(): void;
    }
  | { label: string; entries: readonly MenuEntry[] }
  | { heading: string }
  | '-';

function Entries({
  kind: Kind,
  entries,
}: {
  kind: typeof DropdownMenu | typeof ContextMenu;
  entries(): readonly MenuEntry[];
}): ReactNode {
  return entries().map((entry, at) => {
    const key = `${at} ${entry === '-' ? '' : 'heading' in entry ? entry.heading : entry.label}`;
    if (entry === '-') return <Kind.Separator key={key} className="menu-separator" />;
    if ('heading' in entry)
      return (
        <Kind.Label key={key} className="menu-heading">
          {entry.heading}
        </Kind.Label>
      );
    if ('entries' in entry)
      return (
        <Kind.Sub key={key}>
          <Kind.SubTrigger className="menu-item">
            {entry.label}
            <ChevronRight size={13} className="muted" />
          </Kind.SubTrigger>
          <Kind.Portal>
            <Kind.SubContent className="menu" sideOffset={4} alignOffset={-5} collisionPadding={8}>
              <Entries kind={Kind} entries={() => entry.entries} />
            </Kind.SubContent>
          </Kind.Portal>
        </Kind.Sub>
      );
    const state = entry.checked !== undefined && {
      role: entry.isChoice ? 'menuitemradio' : 'menuitemcheckbox',
      'aria-checked': entry.checked,
    };
    return (
      // After the menu has closed and given the focus back, so that a dialog can take it.
      <Kind.Item
        key={key}
        className="menu-item"
        textValue={entry.label}
        disabled={entry.disabled}
        onSelect={() => setTimeout(entry.run)}
        {...state}
      >
        {entry.checked && <Check size={13} className="menu-check" />}
        {entry.label}
        {entry.detail && <span className="muted">{entry.detail}</span>}
      </Kind.Item>
    );
  });
}

/** A menu under its child, a button. The entries are worked out only while it is open. */
export function Menu({
  entries,
  children,
}: {
  entries(): readonly MenuEntry[];
  children: ReactNode;
}): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="start" sideOffset={4} collisionPadding={8}>
          <Entries kind={DropdownMenu} entries={entries} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function RightClickMenu({
  entries,
  children,
}: {
  entries(): readonly MenuEntry[];
  children: ReactNode;
}): ReactNode {
  return (
    <ContextMenu.Root modal={false}>
      <ContextMenu.Trigger asChild>{children}</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content className="menu" collisionPadding={8}>
          <Entries kind={ContextMenu} entries={entries} />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}
