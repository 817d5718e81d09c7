import { columnFormats } from './column-format.ts';
import type { DataTable, Value } from './tables.ts';

const STYLE = `
body { font: 14px/1.5 system-ui, sans-serif; color: #1b2430; max-width: 56rem; margin: 2rem auto; padding: 0 1rem }
table { border-collapse: collapse; width: 100% }
th, td { padding: 0.3rem 0.75rem; border-bottom: 1px solid #dde2e8; text-align: left }
.number { text-align: right; font-variant-numeric: tabular-nums }`;

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function section(table: DataTable): string {
  const { title, headings, rows } = table;
  const formats = columnFormats(table);
  const line = (tag: string, values: readonly Value[]): string => {
    const cells = values.map((value, column) => {
      const { numeric, show } = formats[column];
      return `<${tag}${numeric ? ' class="number"' : ''}>${escape(show(value))}</${tag}>`;
    });
    return `<tr>${cells.join('')}</tr>\n`;
  };
  const body = rows.map((row) => line('td', row)).join('');
  return `<h2>${escape(title)}</h2>\n<table><thead>${line('th', headings)}</thead><tbody>\n${body}</tbody></table>`;
}

/** A page that needs no other file. */
export function writeHtml(title: string, tables: readonly DataTable[]): string {
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>${escape(title)}</title><style>${STYLE}</style></head>
<body><h1>${escape(title)}</h1>
${tables.map(section).join('\n')}
</body></html>
`;
}
