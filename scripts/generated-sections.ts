import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

/** Replaces the text between `<!-- name -->` and `<!-- end -->` in a Markdown file. */
export async function writeSections(path: string, sections: Record<string, string>): Promise<void> {
  let text = readFileSync(path, 'utf8');
  for (const [name, content] of Object.entries(sections)) {
    const section = new RegExp(`(?<=<!-- ${name} -->)[^]*?(?=<!-- end -->)`);
    if (!section.test(text)) throw new Error(`${path} has no section '${name}'`);
    text = text.replace(section, () => `\n\n${content}\n\n`);
  }
  writeFileSync(path, await format(text, { ...(await resolveConfig(path)), parser: 'markdown' }));
}
