export interface WxTag {
  name: string;
  /** In the order written, which decides between an attribute and `style`. */
  attributes: Map<string, string>;
  line: number;
  opens: boolean;
  closes: boolean;
  /** Whether its author had commented it out. */
  isInComment: boolean;
}

/**
 * The tags that NanoSVG sees. It is no XML parser: a tag runs from `<` to the next `>`, even in a
 * comment or an attribute, and entities, prefixes and encodings mean nothing to it.
 */
export function* scanTags(bytes: Uint8Array): Generator<WxTag> {
  const end = bytes.indexOf(0);
  const text = new TextDecoder('latin1').decode(end < 0 ? bytes : bytes.subarray(0, end));
  let line = 1;
  let counted = 0;
  let commentEnd = 0;
  for (let open = text.indexOf('<'); open >= 0; ) {
    const close = text.indexOf('>', open);
    if (close < 0) return;
    for (; counted < open; counted++) if (text[counted] === '\n') line++;
    const body = text.slice(open + 1, close);
    if (body.startsWith('!--') && open >= commentEnd)
      commentEnd = text.indexOf('-->', open) + 1 || text.length;
    const isInComment = open < commentEnd;
    open = text.indexOf('<', close);
    const [head, slash, name] = /^\s*(\/?)([^\s?!]\S*)/.exec(body) ?? [];
    if (!head || !name) continue;

    const attributes = new Map<string, string>();
    const attribute = /\s*([^\s=/][^\s=]*)[^"']*(?:"([^"]*)"?|'([^']*)'?|$)/y;
    let at = head.length;
    for (attribute.lastIndex = at; ; at = attribute.lastIndex) {
      const [, key, double, single] = attribute.exec(body) ?? [];
      if (key === undefined) break;
      attributes.set(key, double ?? single ?? '');
    }
    yield {
      name,
      attributes,
      line,
      isInComment,
      opens: !slash,
      closes: Boolean(slash) || body.slice(at).trimStart().startsWith('/'),
    };
  }
}

/** A tag's attributes with its `style` spread out in place. Later entries win. */
export function propertiesOf({ attributes }: WxTag): [string, string][] {
  return [...attributes].flatMap(([name, value]): [string, string][] => {
    if (name !== 'style') return [[name, value]];
    return value.split(';').map((declaration) => {
      const [property = '', ...rest] = declaration.split(':');
      return [property.trim(), rest.join(':').trim()];
    });
  });
}
