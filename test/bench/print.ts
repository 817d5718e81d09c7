export const seconds = (value) => (value === undefined ? 'never' : `${value.toFixed(value < 10 ? 2 : 1)} s`);
export const megabytes = (value) => (value ? `${Math.round(value)} MB` : '–');
export const percent = (share) =>
  share === null ? '–' : Math.abs(share) < 1e-8 ? '0' : `${Number((100 * share).toPrecision(2))}%`;
export const geometricMean = (values) =>
  Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);

export function row(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

export function table(title, ...headings) {
  console.log(`\n### ${title}\n`);
  row(...headings);
  row(...headings.map((_, k) => (k === 0 ? '---' : '--:')));
}

export function textbookGap({ failure, objective, bound }) {
  if (failure) return 'fails';
  return !Number.isFinite(objective) ? 'no plan' : bound > 0 ? percent(objective / bound - 1) : 'no bound';
}

/** One row of a race, and how many times faster the product was; at least that, if the textbook model was cut off. */
export function raceRow(name, ours, theirs, { finished, value }) {
  if (finished && theirs.proven && Math.abs(value / theirs.objective - 1) > 2e-6) {
    throw new Error(`${name}: Planbound has ${value}, but the textbook model has ${theirs.objective}.`);
  }
  const ratio = finished && !theirs.failure ? theirs.seconds / ours.seconds : undefined;
  const cut = theirs.proven ? '' : '> ';
  row(
    name,
    finished ? seconds(ours.seconds) : 'unfinished',
    theirs.failure ? 'fails' : cut + seconds(theirs.seconds),
    ratio ? `${cut}${Math.round(ratio)}×` : '–',
    megabytes(ours.megabytes),
    megabytes(theirs.megabytes),
  );
  return ratio;
}

export const RACE_HEADINGS = ['Input', 'Planbound', 'Textbook', 'Ratio', 'Memory', 'Textbook memory'];
