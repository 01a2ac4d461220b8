// longopts arrays that are declared in another file, with and without `as const`.
export const exactRows = [
  ['all', 0, null, 'a'],
  [null, 0, null, 0],
] as const;
export const looseRows = [
  ['all', 0, null, 'a'],
  ['brief', 0, { value: 0 }, 1],
  [0, 0, 0, 0],
];
