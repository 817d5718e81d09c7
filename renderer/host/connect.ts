import { createBirpc } from 'birpc';
import type {
  DesktopBridge,
  FileDialogs,
  HostCalls,
  NativeDialogs,
  PageEvents,
} from '../../app/contract/index.ts';
import { PlanboundError } from '../../src/errors.ts';
import { browserDialogs, socketChannel } from './browser.ts';

export interface Connection {
  host: HostCalls;
  dialogs: FileDialogs;
  /** On the desktop, where the accelerators of the native menu also handle the shortcuts. */
  native: NativeDialogs | null;
}

const LOST =
  'The connection to Planbound was lost. If it has ended, start it again and open its new address.';

export function connect(events: PageEvents): Connection {
  const desktop = (window as { planbound?: DesktopBridge }).planbound;
  const channel =
    desktop ??
    socketChannel(
      () => void host.$rejectPendingCalls(({ reject }) => reject(new PlanboundError('internal', LOST))),
    );
  const host = createBirpc<HostCalls, PageEvents>(events, {
    post: (message) => channel.post(message),
    on: (receive) => channel.listen(receive),
    // A solve takes as long as the planner allows.
    timeout: -1,
  });
  return { host, dialogs: desktop ?? browserDialogs, native: desktop ?? null };
}
