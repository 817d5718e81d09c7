import type { Study } from '../study/types.ts';

export const EXPORT_FORMATS = ['xlsx', 'csv', 'html', 'geojson'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export function refusalToExport(study: Study, format: ExportFormat): string | null {
  const onGlobe = study.problem === 'facility' && study.surface === 'globe';
  return format === 'geojson' && !onGlobe
    ? 'GeoJSON needs sites and clients with latitudes and longitudes.'
    : null;
}
