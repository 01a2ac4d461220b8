/** Control characters, line separators and the characters that change the direction of text. */
const CONTROLS = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/**
 * Makes text from a user's file safe to print on a terminal. An escape character becomes `\x1b`,
 * and a right-to-left override becomes `\u202e`. The characters in `keep`, such as `'\n\t'`, are
 * left as they are.
 */
export function escapeControls(text: string, keep = ''): string {
  return text.replace(CONTROLS, (control) => {
    if (keep.includes(control)) return control;
    const code = control.charCodeAt(0).toString(16);
    return code.length <= 2 ? `\\x${code.padStart(2, '0')}` : `\\u${code.padStart(4, '0')}`;
  });
}
