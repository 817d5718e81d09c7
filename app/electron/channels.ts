export const CHANNELS = {
  message: 'planbound:message',
  chooseFiles: 'planbound:choose-files',
  saveFile: 'planbound:save-file',
  chooseProjectFile: 'planbound:choose-project-file',
  saveAsPdf: 'planbound:save-as-pdf',
} as const;
