// The analysis represents the value of a shell word as a byte string. Each part that is known only
// at run time is replaced by one of these placeholders, which are private-use characters.

/** The path of the script that gets the block, as in `$0`. */
export const OWN_PATH = '\u{e000}';
/** The script's file name, as in `$(basename "$0")`. */
export const OWN_NAME = '\u{e001}';
/** The script's directory, as in `$(dirname "$0")`. */
export const OWN_DIRECTORY = '\u{e002}';
/** Computed from the script's own text, like a line number that moves when the block is added. */
export const MEASURED = '\u{e003}';
/** The output of `command -v getopt`: a path without the block, and `getopt` with it. */
export const GETOPT_LOOKUP = '\u{e004}';
/** The output of `getopt --version`. */
export const GETOPT_VERSION = '\u{e005}';
/** The output of `getopt --help`. */
export const GETOPT_HELP = '\u{e006}';
/** Anything else. */
export const UNKNOWN = '\u{e007}';

const PLACEHOLDER = /[\u{e000}-\u{e007}]/u;
const TRACKED = /[\u{e000}-\u{e006}]|getopt/u;
const OWN_FILE = new RegExp(`(^|/)${OWN_PATH}$|^(.*${OWN_DIRECTORY}|\\.)/${OWN_NAME}$`, 'u');

export const isLiteral = (value: string): boolean => !PLACEHOLDER.test(value);

/** Whether the value contains something that a check looks for. */
export const isTracked = (value: string): boolean => TRACKED.test(value);

/** Whether the value is a path to the script itself. */
export const isOwnFile = (value: string): boolean => OWN_FILE.test(value);

/** Returns the text that follows the last placeholder. */
export const literalSuffixOf = (value: string): string => value.split(PLACEHOLDER).at(-1)!;
