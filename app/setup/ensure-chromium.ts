import { findChromium, installChromium } from './chromium.ts';

if (!findChromium()) {
  console.error('The tests need Chromium, and none was found. Installing it…');
  installChromium();
}
if (!findChromium()) {
  console.error(
    'Chromium could not be installed. Run "sudo apt-get install chromium" or "npx playwright install chromium", ' +
      'or set CHROMIUM to the path of Chrome, Chromium or Edge.',
  );
  process.exitCode = 1;
}
