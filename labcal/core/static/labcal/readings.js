// What a column of typed readings shows at once. The server judges them again.

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i;
const spelled = (text) => text.trim().replace(/[−–‐‑‒﹣－]/g, "-").replace(",", ".");
const placesOf = (text) => spelled(text).split(/e/i)[0].split(".")[1]?.length ?? 0;
const typeset = (value, places) => (Number(value.toFixed(places)) + 0).toFixed(places).replace("-", "−");

export const valueOf = (text) => (NUMBER.test(spelled(text)) ? Number(spelled(text)) : null);

export function statistics(texts) {
  const valid = texts.filter((text) => valueOf(text) !== null);
  if (!valid.length) return null;
  const values = valid.map(valueOf);
  const places = Math.min(12, valid.reduce((most, text) => Math.max(most, placesOf(text)), 0));
  const sorted = values.toSorted((a, b) => a - b);
  const range = sorted.at(-1) - sorted[0];
  return {
    count: values.length,
    range,
    median: sorted[Math.floor(sorted.length / 2)],
    spread: sorted[Math.floor(0.75 * (sorted.length - 1))] - sorted[Math.ceil(0.25 * (sorted.length - 1))],
    step: 10 ** -valid.reduce((least, text) => Math.min(least, placesOf(text)), 12),
    meanText: typeset(values.reduce((sum, value) => sum + value) / values.length, places + 1),
    rangeText: typeset(range, places),
  };
}

// `expected` and `kelvin` are the reading at the nominal temperature and the worth of 1 K, where they are known.
export function looksLikeASlip(value, column, { expected, kelvin, limit }) {
  if (column.count < 3) return expected !== null && Math.abs(value - expected) > 10 * kelvin;
  return Math.abs(value - column.median) > Math.max(10 * column.spread, 5.5 * column.step, 5 * (limit ?? 0));
}
