// The parser alone: css-tree's main entry also loads its large syntax tables.
declare module 'css-tree/parser' {
  import { parse } from 'css-tree';

  export default parse;
}

declare module 'css-tree/utils' {
  export const ident: { decode(text: string): string };
}
