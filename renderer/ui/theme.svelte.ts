const systemDark = matchMedia('(prefers-color-scheme: dark)');

/** Follows the system until the planner chooses. */
class Theme {
  dark = $state(false);

  constructor() {
    this.set(systemDark.matches);
    systemDark.addEventListener('change', ({ matches }) => this.set(matches));
  }

  set(dark: boolean): void {
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
    this.dark = dark;
  }

  /** For pictures that go on paper. The window never shows it, since the theme is back before the next frame. */
  inLight<T>(draw: () => T): T {
    const { dataset } = document.documentElement;
    dataset.theme = 'light';
    try {
      return draw();
    } finally {
      dataset.theme = this.dark ? 'dark' : 'light';
    }
  }

  /** A design token's value, for a canvas. Whoever reads it runs again when the theme changes. */
  token(name: string): string {
    void this.dark;
    return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
  }
}

export const theme = new Theme();
export const DATA_COLOURS = 7;
