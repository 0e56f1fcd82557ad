import { BACKGROUNDS } from '../../shared/color/contrast';
import { escapeMarkup } from '../../shared/svg/element';
import type { Bitmap } from '../../shared/wx/bitmap';
import type { Appearance } from '../../shared/wx/request';
import { longerSide } from '../../shared/wx/size';
import { encodePng } from '../formats/png';

/** Markup that is safe to insert. Only `html` makes it, so a name can never become a tag. */
export interface Html {
  readonly markup: string;
}

type Part = Html | string | number | false | undefined | readonly Html[];

/** A template whose strings and numbers are escaped. */
export function html(literals: TemplateStringsArray, ...parts: Part[]): Html {
  const write = (part: Part): string => {
    if (typeof part === 'object')
      return [part]
        .flat()
        .map(({ markup }) => markup)
        .join('');
    return part === undefined || part === false ? '' : escapeMarkup(String(part));
  };
  return { markup: literals.map((literal, at) => literal + write(parts[at])).join('') };
}

/** A bitmap magnified by a whole factor, on the background that it is meant for. */
export function figure(bitmap: Bitmap | undefined, appearance: Appearance, caption: string): Html {
  const zoom = bitmap ? Math.max(1, Math.floor(96 / longerSide(bitmap))) : 1;
  const source =
    bitmap && `data:image/png;base64,${Buffer.from(encodePng(bitmap)).toString('base64')}`;
  const picture = bitmap
    ? html`<img src="${source}" width="${bitmap.width * zoom}" height="${bitmap.height * zoom}" alt="${caption}">`
    : html`<span>None</span>`;
  return html`<figure><div class="${appearance}">${picture}</div><figcaption>${caption}</figcaption></figure>`;
}

/** One self-contained file. Its policy forbids scripts and any request. */
export function page(title: string, summary: string, body: readonly Html[]): string {
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${title}</title>
<style>
:root { color-scheme: light dark; font: 14px/1.5 system-ui, sans-serif; }
body { max-width: 960px; margin: 40px auto; padding: 0 24px; }
h1 { font-size: 22px; margin: 0; } h2 { font-size: 16px; margin: 32px 0 4px; } h3 { font-size: 14px; margin: 0; }
h1, h3, p, li { overflow-wrap: anywhere; } p { margin: 2px 0; }
article { display: flex; gap: 16px; padding: 12px 0; border-top: 1px solid #8884; }
article > section { flex: 1; min-width: 0; }
figure { margin: 0; text-align: center; font-size: 12px; }
figure div { display: grid; place-items: center; min-width: 112px; min-height: 112px; border-radius: 6px; outline: 1px solid #8884; }
.cause { margin: 12px 0 8px; font-weight: 600; }
.tiles { display: flex; flex-wrap: wrap; gap: 12px; } .tiles figcaption { width: 112px; overflow-wrap: anywhere; }
.line-up { margin-top: 8px; } .line-up figure:first-child { font-weight: 600; } .line-up figure:first-child div { outline: 2px solid #2f6fde; }
img { image-rendering: pixelated; }
.light { background: ${BACKGROUNDS.light}; color: #555; } .dark { background: ${BACKGROUNDS.dark}; color: #bbb; }
.error, .warning, .info { font-size: 12px; font-weight: 600; padding: 1px 8px; border-radius: 9px; color: #fff; }
.error { background: #b3261e; } .warning { background: #8a5a00; } .info { background: #555f6d; }
</style>
<main>
<h1>${title}</h1>
<p>${summary}</p>
${body}
</main>
</html>
`.markup;
}
