export const no_argument = 0;
export const required_argument = 1;
export const optional_argument = 2;
