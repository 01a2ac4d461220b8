import type { Report } from '../report';
import { toHtml } from './html';
import { toJunit } from './junit';
import { toMarkdown } from './markdown';
import { toTap } from './tap';
import { toText } from './text';

export function toJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

export const FORMATS = {
  text: toText,
  json: toJson,
  tap: toTap,
  junit: toJunit,
  markdown: toMarkdown,
  html: toHtml,
} satisfies Record<string, (report: Report) => string>;

export const FORMAT_NAMES = Object.keys(FORMATS) as (keyof typeof FORMATS)[];
