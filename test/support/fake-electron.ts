/**
 * A stand-in for the parts of Electron that Planbound uses, with a real Chromium page as its window and real
 * child processes as its utility processes. It enforces the rules that Electron documents: what must come
 * before or after `ready`, structured cloning, errors that keep only their message, and a sandboxed preload.
 */
import assert from 'node:assert';
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { ROOT } from './paths.ts';

/** Chromium cannot load a custom scheme, so its requests are intercepted at this address and never sent. */
const STAND_IN_ORIGIN = 'http://127.0.0.1:65000';

const UTILITY_SHIM = `
if (!require('node:worker_threads').isMainThread) return;
const { EventEmitter } = require('node:events');
const send = process.send.bind(process);
process.parentPort = Object.assign(new EventEmitter(), { postMessage: (message) => send(message) });
// As in Electron, messages wait until the port has a listener.
const heard = new Promise((start) => process.parentPort.on('newListener', (name) => name === 'message' && start()));
process.on('message', (data) => heard.then(() => process.parentPort.emit('message', { data, ports: [] })));
process.on('disconnect', () => process.kill(process.pid));
delete process.send;`;

export class FakeElectron {
  ready = false;
  quitCount = 0;
  windows = [];
  children = new Set();
  utilities = [];
  schemes = [];
  protocols = new Map();
  invokable = new Map();
  /** What the next dialogs will answer, and the options that each was shown with. */
  answers = [];
  dialogsShown = [];
  openedExternally = [];
  session = {};
  /** The page's latest load, which may still be under way when the page is already usable. */
  loading = null;

  constructor(page, scratch, { hasLock = true } = {}) {
    Object.assign(this, { page, scratch, hasLock });
    const whenReady = new Promise((resolve) => (this.becomeReady = resolve));
    this.app = Object.assign(new EventEmitter(), {
      isPackaged: false,
      whenReady: () => whenReady,
      getPath: () => scratch.folder,
      requestSingleInstanceLock: (data) => ((this.lockData = structuredClone(data)), hasLock),
      quit: () => (this.quitCount++, this.app.emit('will-quit')),
    });
    this.ipcMain = Object.assign(new EventEmitter(), {
      handle: (channel, handler) => {
        assert(!this.invokable.has(channel), `a second handler for ${channel}`);
        this.invokable.set(channel, handler);
      },
    });
  }

  afterReady(action) {
    return (...values) => (assert(this.ready, 'this works only after the app is ready'), action(...values));
  }

  /** Runs the built main bundle from a copy that can resolve no other `electron`. */
  launch(...files) {
    const root = this.scratch.path('node_modules/planbound');
    for (const entry of ['dist', 'resources', 'package.json'])
      cpSync(join(ROOT, entry), join(root, entry), { recursive: true });
    return this.launchFrom(root, files);
  }

  /** `root` is an app inside the scratch folder. */
  async launchFrom(root, files = []) {
    const modules = this.scratch.path('node_modules');
    mkdirSync(join(modules, 'electron'), { recursive: true });
    globalThis.fakeElectron = this.mainApi();
    this.scratch.write('node_modules/electron/package.json', '{ "main": "index.mjs" }');
    this.scratch.write(
      'node_modules/electron/index.mjs',
      `export const { ${Object.keys(globalThis.fakeElectron)} } = globalThis.fakeElectron;`,
    );
    process.env.PLANBOUND_HOME = this.scratch.path('home');
    const { argv } = process;
    process.argv = ['electron', '--some-switch', ...(this.app.isPackaged ? [] : [root]), ...files];
    // As in Electron, `ready` waits for the entry module to finish.
    await import(
      pathToFileURL(join(root, JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).main)).href
    );
    process.argv = argv;
    this.ready = true;
    this.becomeReady();
  }

  mainApi() {
    const answer = (window, options) => (
      this.dialogsShown.push(options),
      Promise.resolve(this.answers.shift())
    );
    const defaultSession = {
      protocol: { handle: (scheme, handler) => this.protocols.set(scheme, handler) },
      setPermissionRequestHandler: (handler) => (this.session.permissionRequest = handler),
      setPermissionCheckHandler: (handler) => (this.session.permissionCheck = handler),
      setSpellCheckerEnabled: (enabled) => (this.session.spellChecker = enabled),
      webRequest: { onBeforeRequest: (filter, listener) => (this.session.beforeRequest = listener) },
    };
    const makeWindow = this.afterReady((options) => this.makeWindow(options));
    return {
      app: this.app,
      ipcMain: this.ipcMain,
      nativeTheme: { shouldUseDarkColors: false },
      shell: { openExternal: async (url) => void this.openedExternally.push(url) },
      session: Object.defineProperty({}, 'defaultSession', { get: this.afterReady(() => defaultSession) }),
      protocol: {
        registerSchemesAsPrivileged: (schemes) => {
          assert(!this.ready && this.schemes.length === 0, 'schemes are registered once, before ready');
          this.schemes = schemes;
        },
      },
      dialog: {
        showOpenDialog: answer,
        showSaveDialog: answer,
        showMessageBoxSync: () => this.answers.shift(),
        showErrorBox: (title, text) => assert.fail(`${title}: ${text}`),
      },
      Menu: {
        buildFromTemplate: (template) => template,
        setApplicationMenu: this.afterReady((menu) => (this.menu = menu)),
      },
      utilityProcess: { fork: this.afterReady((entry) => this.forkUtility(entry)) },
      BrowserWindow: function (options) {
        return makeWindow(options);
      },
    };
  }

  forkUtility(entry) {
    const shim = this.scratch.write('node_modules/utility-shim.cjs', UTILITY_SHIM);
    const child = fork(entry, {
      serialization: 'advanced',
      execArgv: ['--require', shim],
      env: { ...process.env, NODE_OPTIONS: '' },
    });
    let spawned = false;
    const utility = Object.assign(new EventEmitter(), {
      postMessage: (message) => child.send(message),
      kill: () => spawned && child.kill(),
    });
    this.children.add(child);
    this.utilities.push(utility);
    child.on('spawn', () => ((spawned = true), utility.emit('spawn')));
    child.on('message', (message) => utility.emit('message', message));
    child.on('exit', (code) => (this.children.delete(child), utility.emit('exit', code)));
    return utility;
  }

  /** A hidden window, whose document is printed by the real Chromium. */
  makePrintWindow(options) {
    let html;
    const webContents = Object.assign(new EventEmitter(), {
      printToPDF: async ({ pageSize, ...rest }) => {
        const context = await this.page
          .context()
          .browser()
          .newContext({ javaScriptEnabled: options.webPreferences.javascript });
        const page = await context.newPage();
        await page.setContent(html);
        return page.pdf({ format: pageSize, ...rest }).finally(() => context.close());
      },
    });
    const window = {
      options,
      webContents,
      loadURL: async (url) => {
        const response = await this.protocols.get(new URL(url).protocol.slice(0, -1))(new Request(url));
        assert(response.ok, `${url} is not served`);
        [window.url, html] = [url, await response.text()];
      },
      destroy: () => (window.destroyed = true),
    };
    this.windows.push(window);
    return window;
  }

  makeWindow(options) {
    if (options.show === false) return this.makePrintWindow(options);
    const ipcRenderer = new EventEmitter();
    const webContents = Object.assign(new EventEmitter(), {
      isDestroyed: () => this.page.isClosed(),
      send: (channel, ...values) =>
        ipcRenderer.emit(channel, { sender: ipcRenderer }, ...structuredClone(values)),
      reload: () => void (this.loading = this.page.reload()),
      setWindowOpenHandler: (handler) => (window.openHandler = handler),
    });
    const window = {
      options,
      webContents,
      focusCount: 0,
      isDestroyed: webContents.isDestroyed,
      isMinimized: () => false,
      focus: () => window.focusCount++,
      loadURL: (url) => (this.loading = this.load(url, options.webPreferences.preload, ipcRenderer)),
    };
    this.windows.push(window);
    return window;
  }

  async invoke(senderFrame, channel, ...values) {
    try {
      return structuredClone(await this.invokable.get(channel)({ senderFrame }, ...structuredClone(values)));
    } catch (error) {
      // eslint-disable-next-line preserve-caught-error -- Electron keeps only the message.
      throw new Error(`Error invoking remote method '${channel}': ${error.message}`);
    }
  }

  async load(url, preload, ipcRenderer) {
    const { page } = this;
    const { protocol, host } = new URL(url);
    const serve = this.protocols.get(protocol.slice(0, -1));
    assert(serve, 'the protocol must be handled before the page loads');
    await page.route('**/*', async (route) => {
      const response = await serve(
        new Request(route.request().url().replace(STAND_IN_ORIGIN, `${protocol}//${host}`)),
      );
      await route.fulfill({
        status: response.status,
        headers: Object.fromEntries(response.headers),
        body: Buffer.from(await response.arrayBuffer()),
      });
    });

    const senderFrame = { url, parent: null };
    ipcRenderer.send = (channel, ...values) =>
      void this.ipcMain.emit(channel, { senderFrame }, ...structuredClone(values));
    ipcRenderer.invoke = (channel, ...values) => this.invoke(senderFrame, channel, ...values);
    const contextBridge = { exposeInMainWorld: (name, api) => (this.exposed = { name, api }) };
    const require = (name) => (
      assert.equal(name, 'electron', 'a sandboxed preload cannot require this'),
      { contextBridge, ipcRenderer }
    );
    compileFunction(readFileSync(preload, 'utf8'), ['require', 'module', 'exports'])(require, {}, {});

    // The context bridge copies values and passes functions by reference.
    const callBack =
      (id) =>
      (...values) =>
        void page.evaluate(([k, given]) => window.callbacks[k](...given), [id, values]).catch(() => {});
    await page.exposeFunction('acrossBridge', (name, values) =>
      this.exposed.api[name](
        ...values.map((value) => (value?.callbackId === undefined ? value : callBack(value.callbackId))),
      ),
    );
    await page.addInitScript(
      ([name, methods]) => {
        window.callbacks = [];
        const pass = (value) =>
          typeof value === 'function'
            ? { callbackId: window.callbacks.push(value) - 1 }
            : structuredClone(value);
        window[name] = Object.fromEntries(
          methods.map((method) => [method, (...values) => window.acrossBridge(method, values.map(pass))]),
        );
      },
      [this.exposed.name, Object.keys(this.exposed.api)],
    );
    await page.goto(`${STAND_IN_ORIGIN}/`);
  }

  clickMenu(id) {
    this.menu
      .flatMap((entry) => entry.submenu ?? [])
      .find((item) => item.id === id)
      .click();
  }
}
