// The values of `has_arg` in a `longopts` entry.

/** The `has_arg` value (0) of a long option that takes no argument: `--verbose`. */
export const no_argument = 0;
/** The `has_arg` value (1) of a long option that requires an argument: `--key=3` or `--key 3`. */
export const required_argument = 1;
/**
 * The `has_arg` value (2) of a long option whose argument is optional: `--color` or
 * `--color=always`. In `--color always`, `always` is an operand.
 */
export const optional_argument = 2;
