import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export interface Home {
  /** For the list of recent projects, and copies of unsaved work. */
  state: string;
  /** Where the browser host saves, since it has no native dialog to ask with. */
  projects: string;
}

/** The same for the desktop and the browser, so that either recovers the other's work. */
export function findHome(env = process.env, platform = process.platform): Home {
  if (env.PLANBOUND_HOME)
    return { state: join(env.PLANBOUND_HOME, 'state'), projects: join(env.PLANBOUND_HOME, 'projects') };
  const home = homedir();
  const settings =
    platform === 'win32'
      ? (env.APPDATA ?? join(home, 'AppData', 'Roaming'))
      : platform === 'darwin'
        ? join(home, 'Library', 'Application Support')
        : env.XDG_CONFIG_HOME || join(home, '.config');
  const documents = join(home, 'Documents');
  return {
    state: join(settings, 'Planbound', 'state'),
    projects: join(existsSync(documents) ? documents : home, 'Planbound'),
  };
}
