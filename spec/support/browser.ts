import { chromium } from 'playwright-core';
import { which } from './programs';

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

export async function withPage(act) {
  const browser = await chromium.launch({ executablePath: which('chromium'), args: OFFLINE });
  try {
    return await act(await browser.newPage());
  } finally {
    await browser.close();
  }
}
