import type { FacilityStudy } from '../../study/types.ts';
import { count } from '../../text.ts';
import { readNames } from '../tables/names.ts';
import type { TableSet } from '../tables/table-set.ts';
import type { Table } from '../tables/table.ts';
import { NameIndex } from '../values/references.ts';
import { readDistances, recogniseMatrix, type Ends } from './distances.ts';
import type { Gazetteer } from './gazetteer.ts';
import { readClients, readSites, splitByType } from './places.ts';
import { readPoints, surfaceOf } from './points.ts';
import { readSettings } from './settings.ts';

/** Null when a table is missing; that and every other fault is in the findings. */
export async function readFacility(
  name: string,
  tables: TableSet,
  gazetteer: () => Promise<Gazetteer>,
): Promise<FacilityStudy | null> {
  const { findings, options } = tables;
  const sides = findSides(tables);
  if (!sides) return null;
  const shared = sides.sites === sides.clients;
  const siteNames = readNames(sides.sites);
  const clientNames = shared ? siteNames : readNames(sides.clients);
  const sites = readSites(sides.sites, siteNames.names);
  const clients = readClients(sides.clients, clientNames.names);
  const ends: Ends = {
    sites: new NameIndex('site', siteNames.names, siteNames.aliases),
    clients: new NameIndex('client', clientNames.names, clientNames.aliases),
    clientCount: clients.length,
    shared,
  };
  for (const sheet of tables.unclaimed) {
    const layout = recogniseMatrix(sheet, ends, tables.choices.kindOf(sheet) === 'matrix', findings);
    if (layout) tables.claim(sheet, layout);
  }
  const distances = tables.single('distances', 'distances', 'matrix');
  const table = distances && readDistances(distances, ends);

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

  const settingsTable = tables.single('settings', 'settings');
  const settings = settingsTable ? readSettings(settingsTable) : {};
  if (table?.holds !== 'cost') findings.offered.add('rate');
  if (surface === 'globe' && !table) findings.offered.add('unit');
  const rate = options.rate ?? settings.rate ?? 1;
  const unit = options.unit ?? settings.unit ?? 'km';
  return { problem: 'facility', name, surface, sites, clients, table, rate, unit };
}

/** The tables of sites and of clients, which may be one and the same. */
function findSides(tables: TableSet): { sites: Table; clients: Table } | null {
  const { findings, options } = tables;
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
  if (clients && options.fixedCost !== undefined) {
    findings.notice(
      `There is no table of sites, so every row of ${clients.sheet.source} is also a candidate site.`,
      'fixedCost',
    );
    return { sites: clients, clients };
  }
  if (clients)
    findings.fault(
      'There is no table of sites. Add one, or give a fixed cost to make every client a candidate site.',
      'fixedCost',
    );
  else if (!sites)
    findings.fault(
      'There is no table of sites. Add a sheet or file with the columns Name, Fixed cost and the coordinates.',
    );
  if (!clients)
    findings.fault(
      'There is no table of clients. Add a sheet or file with the columns Name, Demand and the coordinates.',
      'tables',
    );
  return null;
}
