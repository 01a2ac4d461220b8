// Draws the benchmark's bar chart as SVG.
import { isOurs } from './contenders';
import { time } from './units';

const WIDTH = 720;
const LEFT = 170;
const TOP = 44;
const LONGEST_BAR = 460;
const ROW_HEIGHT = 26;

/** A bar's length shows parses per second, so a longer bar means a faster parser. */
export function barChart(title: string, nanoseconds: Record<string, number>): string {
  const rows = Object.entries(nanoseconds).sort(([, one], [, other]) => one - other);
  const bars = rows.map(([name, value], index) => {
    const length = Math.max(1, Math.round((LONGEST_BAR * rows[0][1]) / value));
    const y = TOP + index * ROW_HEIGHT;
    return `<text x="${LEFT - 8}" y="${y + 14}" text-anchor="end">${name}</text>
<rect x="${LEFT}" y="${y}" width="${length}" height="19" fill="${isOurs(name) ? '#0b6bcb' : '#9aa4af'}"/>
<text x="${LEFT + length + 8}" y="${y + 14}">${time(value)}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${TOP + rows.length * ROW_HEIGHT + 10}" font-family="sans-serif" font-size="14">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="26" font-weight="bold">${title}</text>
${bars.join('\n')}
</svg>
`;
}
