import type { Point } from '../../study/types.ts';
import { fold, listSome, quote, suggestion } from '../../text.ts';
import type { Row } from '../sheet.ts';
import type { Table } from '../tables/table.ts';
import type { City, Gazetteer } from './gazetteer.ts';

/** A city this many times larger than any other of its name is taken without asking. */
const DOMINANCE = 20;
const MOST_CANDIDATES = 12;

/** The gazetteer knows the states of the USA by their postal codes. */
const US_STATES = new Map(
  `AL Alabama,AK Alaska,AZ Arizona,AR Arkansas,CA California,CO Colorado,CT Connecticut,DE Delaware,DC District of Columbia,\
FL Florida,GA Georgia,HI Hawaii,ID Idaho,IL Illinois,IN Indiana,IA Iowa,KS Kansas,KY Kentucky,LA Louisiana,ME Maine,\
MD Maryland,MA Massachusetts,MI Michigan,MN Minnesota,MS Mississippi,MO Missouri,MT Montana,NE Nebraska,NV Nevada,\
NH New Hampshire,NJ New Jersey,NM New Mexico,NY New York,NC North Carolina,ND North Dakota,OH Ohio,OK Oklahoma,OR Oregon,\
PA Pennsylvania,RI Rhode Island,SC South Carolina,SD South Dakota,TN Tennessee,TX Texas,UT Utah,VT Vermont,VA Virginia,\
WA Washington,WV West Virginia,WI Wisconsin,WY Wyoming`
    .split(',')
    .flatMap((state) =>
      [state.slice(3), state.slice(0, 2)].map((name) => [fold(name), state.slice(0, 2)] as const),
    ),
);

/** Places each row at the centre of its city, and asks where the name fits several. */
export function placeByCity(table: Table, gazetteer: Gazetteer): (Point | null)[] {
  const { findings, options, sheet } = table;
  const column = table.column('city');
  const [regions, countries] = [table.texts('region'), table.texts('country')];
  const known = new Map<string, Point | null>();
  const assumed: string[] = [];

  const locate = (
    row: Row,
    place: string,
    city: string,
    region: string,
    country: string,
  ): City | undefined => {
    const code = country === '' ? undefined : gazetteer.countryCode(country);
    if (country !== '' && !code)
      return void table.fault(
        row,
        table.column('country'),
        `${quote(country)} is no country that Planbound knows. Use its English name or two-letter code.`,
      );
    const state = (code ?? 'US') === 'US' ? US_STATES.get(fold(region)) : undefined;
    const named = gazetteer.find(city, code);
    // Without a country, WA may as well be Western Australia.
    const inState = state ? gazetteer.find(city, 'US').filter((candidate) => candidate.region === state) : [];
    const candidates = state && (code || inState.length > 0) ? inState : named;
    if (candidates.length === 0) {
      const hint = (): string => (named.length > 0 ? '' : suggestion(city, gazetteer.namesIn(code)));
      return void table.fault(
        row,
        column,
        () => `the gazetteer has no ${quote(place)}.${hint()} Try its English name, or give coordinates.`,
      );
    }
    const answer = (
      options.places?.findLast((choice) => fold(choice.place) === fold(place)) ??
      options.places?.find((choice) => choice.place === '*')
    )?.id;
    const answered = answer === 'largest' ? candidates[0] : candidates.find(({ id }) => id === answer);
    if (candidates.length === 1) return candidates[0];
    if (!answered && candidates[0].population >= DOMINANCE * Math.max(1, candidates[1].population)) {
      assumed.push(candidates[0].label);
      return candidates[0];
    }
    if (!findings.questions.some((question) => question.place === place)) {
      findings.questions.push({
        place,
        candidates: candidates.slice(0, MOST_CANDIDATES).map(({ id, label }) => ({ id, label })),
      });
    }
    if (!answered)
      table.fault(
        row,
        column,
        `${quote(place)} fits ${candidates.length} places. Say which one it is.`,
        'places',
      );
    return answered;
  };

  const points = table.layout.rows.map((row, k) => {
    const city = table.text(row, column, 'City');
    if (city === '') table.fault(row, column, 'City is empty. Fill it in, or delete the row.');
    if (!city) return null;
    const place = [city, regions[k], countries[k]].filter(Boolean).join(', ');
    if (!known.has(place)) known.set(place, locate(row, place, city, regions[k], countries[k])?.at ?? null);
    return known.get(place) ?? null;
  });
  findings.notice(`${sheet.source}: each row was placed at the centre of its city, by GeoNames.`);
  if (assumed.length > 0)
    findings.notice(
      `${sheet.source}: where a name also fits a far smaller place, the large one was taken: ${listSome(assumed, 3)}.`,
    );
  return points;
}
