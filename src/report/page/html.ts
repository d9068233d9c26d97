// A page as one HTML file that fetches nothing.
import { createHash } from 'node:crypto';
import { connectedDiagrams } from '../../combinatorics/diagrams';
import { partitionLabel, type Partition } from '../../combinatorics/partitions';
import { formatMeasured, roundedTo } from '../../values/number';
import type { Chart, Figure, Point, Series } from '../chart/chart';
import { chartSvg } from '../chart/render';
import { claimsTable, type Claim } from '../claims';
import { diagramSvg } from '../figures/diagrams';
import { escapeMarkup, subscript, withMinus } from '../symbols';
import { footnotesOf, textOf, type Cell, type Table } from '../text/table';
import { SCRIPT, STYLE } from './assets';
import type { Block, Page } from './page';

/** Each chart is laid out twice, since one that is scaled down to a phone cannot be read. */
const WIDTHS = { wide: 500, narrow: 280 };
const NOTABLE_SIGMAS = 3;

const POLICY = [
  "default-src 'none'",
  'img-src data:',
  "style-src 'unsafe-inline'",
  `script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`,
].join('; ');

function hoverText({ x: axis }: Chart, { name }: Series, { x, y, error }: Point): string {
  const short = (value: number): number => roundedTo(4, value);
  const value = error ? formatMeasured(y, error) : String(short(Number(y.toFixed(13))));
  const place = `${axis.column === 'alpha' ? 'α' : axis.column} = ${short(x)}`;
  return withMinus(`${name}; ${place}; ${value}`);
}

async function figureHtml({ name, title, caption, chart }: Figure): Promise<string> {
  const hovers = chart.series.flatMap((series) =>
    series.points.map((point) => ({ point, text: hoverText(chart, series, point) })),
  );
  let charts = '';
  for (const [layout, width] of Object.entries(WIDTHS))
    charts += `<div class="chart ${layout}">${await chartSvg(chart, width, hovers)}</div>`;
  const legend = `<b>${escapeMarkup(title)}.</b> ${escapeMarkup(caption)}`;
  return `<figure id="${escapeMarkup(name)}">${charts}<figcaption>${legend}</figcaption></figure>`;
}

/** Names such as "alpha" and "A4" become symbols. */
function cellHtml(cell: Cell): string {
  if (typeof cell !== 'string') return withMinus(textOf(cell));
  return escapeMarkup(
    cell === 'alpha' ? 'α' : cell.replace(/^[AGcdefghiu]\d[\d,]*(?=$|_)/, subscript),
  );
}

function captionHtml(text: string | undefined): string {
  return text ? `<p class="caption">${escapeMarkup(text)}</p>` : '';
}

function tableHtml(table: Table, rows: string[], className: string): string {
  const { title, columns } = table;
  const head = columns.map((name) => `<th>${cellHtml(name).replaceAll('_', ' ')}</th>`).join('');
  return (
    `<div>${captionHtml(title)}` +
    `<div class="scroll"><table class="${className}"><thead><tr>${head}</tr></thead>` +
    `<tbody>${rows.join('\n')}</tbody></table></div>` +
    `${captionHtml(footnotesOf(table).join('. '))}</div>`
  );
}

function numbersHtml(table: Table): string {
  const rowHtml = (row: Cell[]): string => row.map((cell) => `<td>${cellHtml(cell)}</td>`).join('');
  const rows = table.rows.map((row) => `<tr>${rowHtml(row)}</tr>`);
  return tableHtml(table, rows, 'numbers');
}

function claimsHtml(claims: Claim[]): string {
  const table = claimsTable(claims);
  const rows = table.rows.map((row, k) => {
    const { sigmas } = claims[k];
    const cells = row.with(-1, sigmas && withMinus(sigmas.toFixed(1))).map((cell, i) => {
      const label = i > 0 && cell !== undefined ? ` data-label="${table.columns[i]}"` : '';
      return `<td${label}>${cellHtml(cell)}</td>`;
    });
    const differs = Math.abs(sigmas ?? 0) > NOTABLE_SIGMAS;
    return `<tr${differs ? ' class="differs"' : ''}>${cells.join('')}</tr>`;
  });
  return tableHtml(table, rows, 'claims');
}

function diagramsHtml(partition: Partition): string {
  const terms = connectedDiagrams(partition).map((diagram, k) => {
    const coefficient = `${k > 0 ? '+' : '='} ${diagram.count > 1 ? diagram.count : ''}`;
    return `<span>${coefficient}${diagramSvg(partition, diagram)}</span>`;
  });
  const symbol = `G${subscript(partitionLabel(partition))}Z₁`;
  return `<div class="diagrams"><span>${symbol}</span>${terms.join('')}</div>`;
}

async function blockHtml(block: Block): Promise<string> {
  switch (block.kind) {
    case 'command':
      return `<pre>${escapeMarkup(block.text)}</pre>`;
    case 'details':
      return `<details><summary>${escapeMarkup(block.summary)}</summary><pre>${escapeMarkup(block.text)}</pre></details>`;
    case 'table':
      return numbersHtml(block.table);
    case 'claims':
      return claimsHtml(block.claims);
    case 'figure':
      return figureHtml(block.figure);
    case 'diagrams':
      return diagramsHtml(block.partition);
    case 'grid':
      return `<div class="grid">${await blocksHtml(block.blocks)}</div>`;
    default:
      return `<p class="${block.kind}">${escapeMarkup(block.text)}</p>`;
  }
}

async function blocksHtml(blocks: Block[]): Promise<string> {
  const parts: string[] = [];
  for (const block of blocks) parts.push(await blockHtml(block));
  return parts.join('\n');
}

export async function pageHtml({ title, opening, sections }: Page): Promise<string> {
  const links: string[] = [];
  const bodies: string[] = [];
  for (const { heading, blocks } of sections.filter((section) => section.blocks.length > 0)) {
    const id = heading.toLowerCase().replace(/\W+/g, '-');
    links.push(`<a href="#${id}">${escapeMarkup(heading)}</a>`);
    bodies.push(`<h2 id="${id}">${escapeMarkup(heading)}</h2>\n${await blocksHtml(blocks)}`);
  }
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeMarkup(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${escapeMarkup(title)}</h1>
${await blocksHtml(opening)}
<nav>${links.join('')}</nav>
${bodies.join('\n')}
<div id="spot" hidden></div><div id="tip" hidden></div>
<script>${SCRIPT}</script>
</body>
</html>
`;
}
