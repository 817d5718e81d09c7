import { Menu, type MenuItemConstructorOptions } from 'electron';
import { COMMANDS, type CommandId } from '../contract/commands.ts';

export function installMenu(run: (command: CommandId) => void): void {
  const item = (id: CommandId): MenuItemConstructorOptions => ({
    id,
    label: COMMANDS[id].label,
    accelerator: `CmdOrCtrl+${COMMANDS[id].key}`,
    click: () => run(id),
  });
  const onMac = process.platform === 'darwin';
  const separator = { type: 'separator' } as const;
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(onMac ? [{ role: 'appMenu' } as const] : []),
      {
        label: '&File',
        submenu: [
          item('start'),
          item('open'),
          item('save'),
          item('save-as'),
          separator,
          item('import'),
          item('export'),
          separator,
          { role: onMac ? 'close' : 'quit' },
        ],
      },
      {
        label: '&Edit',
        submenu: [
          item('undo'),
          item('redo'),
          separator,
          { role: 'cut' },
          { role: 'copy' },
          { role: 'paste' },
          { role: 'selectAll' },
        ],
      },
      {
        label: '&Plan',
        submenu: [
          item('solve'),
          item('solve-all'),
          item('stop'),
          separator,
          item('what-if'),
          item('my-plan'),
        ],
      },
      {
        label: '&View',
        submenu: [
          { role: 'resetZoom' },
          { role: 'zoomIn' },
          { role: 'zoomOut' },
          separator,
          { role: 'togglefullscreen' },
        ],
      },
      { role: 'windowMenu' },
      { role: 'help', submenu: [item('about')] },
    ]),
  );
}
