const digits = new Intl.NumberFormat('en', {
  minimumSignificantDigits: 2,
  maximumSignificantDigits: 2,
});

export const number = (value: number): string => digits.format(value);

function scaled(value: number, units: readonly string[]): string {
  if (Number.isNaN(value)) return '–';
  const power = Math.min(
    units.length - 1,
    Math.max(0, Math.floor(Math.log10(Math.abs(Number(value.toPrecision(2)))) / 3)),
  );
  return `${number(value / 1000 ** power)} ${units[power]}`;
}

export const time = (nanoseconds: number): string => scaled(nanoseconds, ['ns', 'µs', 'ms', 's']);
export const size = (bytes: number): string => scaled(bytes, ['B', 'kB', 'MB']);

/** Near 1, what matters is the two digits after the point. */
export const ratio = (value: number): string => value.toFixed(2);
