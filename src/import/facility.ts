import type { FacilityStudy } from '../study/types.ts';
import { count } from '../text.ts';
import { readDistances, recogniseMatrix, type Ends } from './distances.ts';
import { readClients, readPoints, readSites, surfaceOf } from './places.ts';
import { NameIndex } from './references.ts';
import { readSettings } from './settings.ts';
import type { TableSet } from './table-set.ts';

/** Null when a table is missing; that and every other fault is in the findings. */
export function readFacility(name: string, tables: TableSet): FacilityStudy | null {
  const { findings, options } = tables;
  const siteTable = tables.single('sites', 'sites', 'places');
  const clientTable =
    tables.single('clients', 'clients') ?? (siteTable?.layout.kind === 'places' ? siteTable : null);
  if (!siteTable) {
    findings.fault(
      'There is no table of sites. Add a sheet or file with the columns Name, Fixed cost and the coordinates.',
    );
  }
  if (!clientTable) {
    findings.fault(
      'There is no table of clients. Add a sheet or file with the columns Name, Demand and the coordinates.',
    );
  }
  if (!siteTable || !clientTable) return null;
  const shared = siteTable === clientTable;
  if (!shared && siteTable.layout.kind === 'places') {
    findings.notice(
      `${siteTable.sheet.source}: Demand was not used, because the clients have their own table.`,
    );
  }

  const siteNames = siteTable.names();
  const clientNames = shared ? siteNames : clientTable.names();
  const sites = readSites(siteTable, siteNames);
  const clients = readClients(clientTable, clientNames);
  const ends: Ends = {
    sites: new NameIndex(siteNames, 'site'),
    clients: new NameIndex(clientNames, 'client'),
    clientCount: clients.length,
  };
  tables.claim((sheet) => recogniseMatrix(sheet, ends));
  const distances = tables.single('distances', 'distances', 'matrix');
  const table = distances && readDistances(distances, ends, findings);

  const surface = surfaceOf(siteTable) === surfaceOf(clientTable) ? surfaceOf(siteTable) : null;
  if (surface) {
    const sitePoints = readPoints(siteTable, !table);
    sitePoints.forEach((at, i) => (sites[i].at = at));
    (shared ? sitePoints : readPoints(clientTable, !table)).forEach((at, j) => (clients[j].at = at));
  } else if (!table) {
    const bare = [siteTable, clientTable].find((side) => !surfaceOf(side));
    findings.fault(
      bare
        ? `${bare.sheet.source} has no coordinates. Add Latitude and Longitude, or X and Y, or a table of distances.`
        : 'One table has Latitude and Longitude and the other has X and Y. Use the same kind in both.',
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
  const rate = options.rate ?? settings.rate ?? 1;
  const unit = options.unit ?? settings.unit ?? 'km';
  return { problem: 'facility', name, surface, sites, clients, table, rate, unit };
}
