import { sitesAtCities } from '../../study/candidates.ts';
import { withRules } from '../../study/rules.ts';
import type { FacilityStudy } from '../../study/types.ts';
import { count } from '../../text.ts';
import { readNames } from '../tables/names.ts';
import type { TableSet } from '../tables/table-set.ts';
import type { Table } from '../tables/table.ts';
import { rulesIn, type ImportOptions } from '../types.ts';
import { NameIndex } from '../values/references.ts';
import { claimMatrices, noteMatrixWithin, readDistances, type Ends } from './distances.ts';
import type { Gazetteer } from './gazetteer.ts';
import { noteCapacityUnit, readClients, readSites, splitByType } from './places.ts';
import { readPoints, surfaceOf } from './points.ts';
import { readSettings } from './settings.ts';

/** Null when a table is missing; that and every other fault is in the findings. */
export async function readFacility(
  name: string,
  tables: TableSet,
  gazetteer: () => Promise<Gazetteer>,
): Promise<FacilityStudy | null> {
  const { findings, options } = tables;
  const settingsTable = tables.single('settings', 'settings');
  const settings = settingsTable ? readSettings(settingsTable) : {};
  const given: ImportOptions = {
    ...settings,
    ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
  };
  const sides = tableauSides(tables) ?? findSides(tables, given);
  if (!sides) return null;
  if (given.candidates && !sides.made)
    findings.notice('No candidates were made, because the files give sites.');
  const shared = sides.sites === sides.clients;
  const siteNames = readNames(sides.sites);
  const clientNames = shared ? siteNames : readNames(sides.clients);
  let sites = readSites(sides.sites, siteNames.names, given);
  if (given.capacity !== 'ignore') noteCapacityUnit(sides.sites, sides.clients);
  const clients = readClients(sides.clients, clientNames.names);
  const ends: Ends = {
    sites: new NameIndex('site', siteNames.names, siteNames.aliases),
    clients: new NameIndex('client', clientNames.names, clientNames.aliases),
    clientCount: clients.length,
    shared,
  };
  claimMatrices(tables, ends);
  if (sides.matrix) refuseRivals(tables, sides.matrix);
  const distances = sides.matrix ?? tables.single('distances', 'distances', 'matrix');
  const table = distances && readDistances(distances, ends);
  if (!table) for (const side of new Set([sides.sites, sides.clients])) noteMatrixWithin(side, ends);

  const needed = !table;
  const surface =
    surfaceOf(sides.sites, needed) === surfaceOf(sides.clients, needed)
      ? surfaceOf(sides.sites, needed)
      : null;
  if (surface) {
    const sitePoints = await readPoints(sides.sites, needed, gazetteer);
    sitePoints.forEach((at, i) => (sites[i].at = at));
    (shared ? sitePoints : await readPoints(sides.clients, needed, gazetteer)).forEach(
      (at, j) => (clients[j].at = at),
    );
  } else if (needed) {
    const bare = [sides.sites, sides.clients].find((side) => !surfaceOf(side, needed));
    findings.fault(
      bare
        ? `${bare.sheet.source} has no coordinates. Add Latitude and Longitude, X and Y, or City and Country; or a table of distances.`
        : 'One table has Latitude and Longitude and the other has X and Y. Use the same kind in both.',
      'columns',
    );
  }
  if (distances && table) {
    const { source } = distances.sheet;
    if (surface) findings.notice(`Costs come from the table in ${source}, not from the coordinates.`);
    const missing = sites.length * clients.length - table.site.length;
    if (missing > 0)
      findings.notice(`${source} leaves out ${count(missing, 'pair')}; a missing pair is forbidden.`);
  }

  if (sides.made && given.candidates === 'cities' && findings.faultCount === 0) {
    const usable = surface === 'globe' && !table;
    sites = usable ? sitesAtCities(clients, (await gazetteer()).cities, given.fixedCost ?? 0) : [];
    if (sites.length === 0)
      findings.fault(
        usable
          ? 'There is no city near these clients. Put the candidate sites at the clients.'
          : 'Candidate sites at cities need latitudes and longitudes, and no table of distances.',
        'candidates',
      );
  }
  if (table?.holds !== 'cost') findings.offered.add('rate');
  if (surface === 'globe' && !table) findings.offered.add('unit');
  const { rate = 1, unit = 'km' } = given;
  return withRules({ problem: 'facility', name, surface, sites, clients, table, rate, unit }, rulesIn(given));
}

/** The tables of sites and of clients, which may be one and the same. */
interface Sides {
  sites: Table;
  clients: Table;
  /** No table gave the sites. */
  made?: true;
  /** The matrix that they are the edges of. */
  matrix?: Table;
}

function tableauSides(tables: TableSet): Sides | null {
  const whole = tables.ofKind('tableau').at(0);
  if (!whole?.layout.tableau) return null;
  const { sites, clients } = whole.layout.tableau;
  return {
    sites: whole.withLayout(sites),
    clients: whole.withLayout(clients),
    matrix: whole.withLayout({ ...whole.layout, kind: 'matrix' }),
  };
}

function refuseRivals(tables: TableSet, { sheet }: Table): void {
  for (const other of tables.ofKind('tableau', 'sites', 'clients', 'places', 'distances', 'matrix')) {
    if (other.sheet !== sheet)
      tables.findings.fault(
        `${sheet.source} holds the sites, clients and costs, and ${other.sheet.source} holds some again. Leave one out.`,
        'tables',
      );
  }
}

function findSides(tables: TableSet, given: ImportOptions): Sides | null {
  const { findings } = tables;
  // Next to a table of sites, one with both kinds of column can only be the clients; and the other way round.
  const hasSites = tables.ofKind('sites').length > 0;
  const sites = hasSites ? tables.single('sites', 'sites') : tables.single('sites', 'places');
  const clients = hasSites
    ? tables.single('clients', 'clients', 'places')
    : tables.single('clients', 'clients');
  if (sites && clients) {
    const mixed = [sites, clients].find(({ layout }) => layout.kind === 'places');
    if (mixed)
      findings.notice(
        `${mixed.sheet.source} was read as the ${mixed === sites ? 'sites' : 'clients'} alone, because the others have their own table.`,
      );
    return { sites, clients };
  }
  if (sites?.layout.kind === 'places') return splitByType(sites) ?? { sites, clients: sites };
  if (clients) {
    for (const option of ['fixedCost', 'sites', 'candidates'] as const) findings.offered.add(option);
    if (given.fixedCost === undefined && typeof given.sites?.mostSites !== 'number') {
      findings.fault(
        'There is no table of sites. Add one; or, to have candidates made at the clients or at the largest cities near them, give a fixed cost or say how many may open.',
        'fixedCost',
      );
      return null;
    }
    findings.notice(
      given.candidates === 'cities'
        ? 'There is no table of sites, so the largest cities near the clients are the candidate sites.'
        : `There is no table of sites, so every row of ${clients.sheet.source} is also a candidate site.`,
    );
    return { sites: clients, clients, made: true };
  }
  if (!sites)
    findings.fault(
      'There is no table of sites. Add a sheet or file with the columns Name, Fixed cost and the coordinates.',
    );
  findings.fault(
    'There is no table of clients. Add a sheet or file with the columns Name, Demand and the coordinates.',
    'tables',
  );
  return null;
}
