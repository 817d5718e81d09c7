import { count } from '../text.ts';
import { columnFormats } from './column-format.ts';
import type { DataTable, Value } from './tables.ts';

export type Block =
  | { kind: 'heading'; text: string }
  | { kind: 'text'; text: string; tone?: 'verdict' | 'aside' }
  | { kind: 'list'; items: string[] }
  | { kind: 'table'; table: DataTable; mostRows?: number }
  /** `png` is a data address. */
  | { kind: 'picture'; png: string; description: string; caption?: string };

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
const STYLE = `
@page { size: A4; margin: 16mm 14mm }
body { font: 14px/1.5 system-ui, sans-serif; color: #1a212b; background: #fff; max-width: 56rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word }
h1 { margin: 0; font-size: 1.9em; letter-spacing: -0.02em }
h2 { margin: 2em 0 0.5em; padding-top: 0.7em; border-top: 2px solid #1a212b; font-size: 1.25em }
h2, h2 + *, h2 + ul + p { break-after: avoid }
table { border-collapse: collapse; width: 100%; margin: 1em 0; font-size: 0.92em }
th, td { padding: 0.25em 0.6em; border-bottom: 1px solid #dde1e7; text-align: left }
th, .aside, figcaption { color: #586374 }
tr, figure, .verdict { break-inside: avoid }
figure { margin: 1.2em 0 }
figcaption, .aside { font-size: 0.92em }
img { display: block; width: 100%; border: 1px solid #dde1e7; border-radius: 4px; box-sizing: border-box }
table.wide { font-size: 0.76em }
.wide th, .wide td { padding: 0.25em 0.4em }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
.verdict { margin: 0.5em 0; padding: 0.5em 0.9em; border-left: 3px solid #1d5fbf; background: #e6effc; font-weight: 600 }
@media print { body { margin: 0; padding: 0; max-width: none; font-size: 10pt } }`;

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function tableHtml(table: DataTable, mostRows = Infinity): string {
  const { headings, rows } = table;
  const formats = columnFormats(table);
  const line = (tag: string, values: readonly Value[]): string => {
    const cells = values.map((value, column) => {
      const { numeric, show } = formats[column];
      return `<${tag}${numeric ? ' class="number"' : ''}>${escape(show(value))}</${tag}>`;
    });
    return `<tr>${cells.join('')}</tr>\n`;
  };
  const body = rows.slice(0, mostRows).map((row) => line('td', row));
  const rest =
    rows.length > mostRows ? `<p class="aside">And ${count(rows.length - mostRows, 'more row')}.</p>` : '';
  return `<table${headings.length > 7 ? ' class="wide"' : ''}><thead>${line('th', headings)}</thead><tbody>\n${body.join('')}</tbody></table>${rest}`;
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return `<h2>${escape(block.text)}</h2>`;
    case 'text':
      return block.text && `<p${block.tone ? ` class="${block.tone}"` : ''}>${escape(block.text)}</p>`;
    case 'list':
      return block.items.length > 0
        ? `<ul>${block.items.map((item) => `<li>${escape(item)}</li>`).join('')}</ul>`
        : '';
    case 'table':
      return tableHtml(block.table, block.mostRows);
    case 'picture':
      return `<figure><figcaption>${escape(block.caption ?? '')}</figcaption><img src="${escape(block.png)}" alt="${escape(block.description)}"></figure>`;
  }
}

/** A page that needs no other file, and runs no script. */
export function writeHtml(title: string, blocks: readonly Block[]): string {
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escape(title)}</title><style>${STYLE}</style></head>
<body><h1>${escape(title)}</h1>
${blocks.map(blockHtml).join('\n')}
</body></html>
`;
}
