export const CHANNELS = {
  message: 'planbound:message',
  chooseFiles: 'planbound:choose-files',
  saveFile: 'planbound:save-file',
} as const;
