import { Tag } from 'lucide-react';
import type { ReactNode } from 'react';
import { tagsOf } from '../../../shared/theme/document';
import type { ArtId } from '../../../shared/wx/ids';
import { useNavigation } from '../../state/navigation';
import { useTheme } from '../../state/workspace';
import { Button } from '../../ui/controls';

/** An icon's tags. Each leads to all the icons that have it. */
export function Tags({ id }: { id: ArtId }): ReactNode {
  const theme = useTheme();
  const tags = theme ? tagsOf(theme.document, id) : [];
  return (
    tags.length > 0 && (
      <div className="inline wrap tags" role="group" aria-label="Tags">
        <Tag size={13} className="muted" />
        {tags.map((tag) => (
          <Button
            key={tag}
            className="tag"
            title={`Show all icons tagged ${tag}`}
            onClick={() => useNavigation.setState({ search: '', filter: { tag } })}
          >
            <span className="clip">{tag}</span>
          </Button>
        ))}
      </div>
    )
  );
}
