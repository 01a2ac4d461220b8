// The report formats, and the file extensions that imply them.
import { extname } from 'node:path';
import type { Report } from '../../judging/results';
import { toJson } from '../../support/phrasing';
import { toHtml } from './html';
import { toJunit } from './junit';
import { toMarkdown } from './markdown';
import { toTap } from './tap';
import { toText } from './text';

export const FORMATS = {
  text: toText,
  json: toJson,
  tap: toTap,
  junit: toJunit,
  markdown: toMarkdown,
  html: toHtml,
} satisfies Record<string, (report: Report) => string>;

type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

const BY_EXTENSION: Record<string, FormatName> = {
  '.json': 'json',
  '.tap': 'tap',
  '.xml': 'junit',
  '.md': 'markdown',
  '.markdown': 'markdown',
  '.html': 'html',
  '.htm': 'html',
};

export function formatOfFile(path = ''): FormatName {
  return BY_EXTENSION[extname(path).toLowerCase()] ?? 'text';
}
