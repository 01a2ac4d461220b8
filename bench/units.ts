// Formats the benchmark's numbers with two significant digits and a unit.
const digits = new Intl.NumberFormat('en', {
  minimumSignificantDigits: 2,
  maximumSignificantDigits: 2,
});

export const number = (value: number): string => digits.format(value);

function scaled(value: number, units: readonly string[]): string {
  if (Number.isNaN(value)) return '–';
  // Rounding comes first, so that 999 ns becomes 1.0 µs and not 1,000 ns.
  const rounded = Math.abs(Number(value.toPrecision(2)));
  const thousands = Math.floor(Math.log10(rounded) / 3);
  const power = Math.min(units.length - 1, Math.max(0, thousands));
  return `${number(value / 1000 ** power)} ${units[power]}`;
}

export const time = (nanoseconds: number): string => scaled(nanoseconds, ['ns', 'µs', 'ms', 's']);
export const size = (bytes: number): string => scaled(bytes, ['B', 'kB', 'MB']);

/** A ratio gets two decimal places, because most ratios are close to 1. */
export const ratio = (value: number): string => value.toFixed(2);
