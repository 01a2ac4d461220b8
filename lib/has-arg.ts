/** For `has_arg`: the option takes no argument. */
export const no_argument = 0;
/** For `has_arg`: the option needs an argument, after `=` or as the next word. */
export const required_argument = 1;
/** For `has_arg`: the option may have an argument, after `=`. */
export const optional_argument = 2;
