/** The native menu and the page's keyboard shortcuts are both built from this. Keys go with Ctrl or Cmd. */
export const COMMANDS = {
  start: { label: 'Start screen', key: 'Shift+H' },
  open: { label: 'Open…', key: 'O' },
  save: { label: 'Save', key: 'S' },
  'save-as': { label: 'Save as…', key: 'Shift+S' },
  import: { label: 'Import…', key: 'I' },
  export: { label: 'Export…', key: 'E' },
  undo: { label: 'Undo', key: 'Z' },
  redo: { label: 'Redo', key: 'Shift+Z' },
  'my-plan': { label: 'My plan', key: 'Shift+M' },
  solve: { label: 'Solve', key: 'Enter' },
  'solve-all': { label: 'Solve all scenarios', key: 'Shift+Enter' },
  'what-if': { label: 'New scenario', key: 'D' },
  stop: { label: 'Stop', key: '.' },
  about: { label: 'About Planbound', key: '/' },
} as const;

export type CommandId = keyof typeof COMMANDS;
