import { join } from 'node:path';
import { succeed } from './package';
import { scratch } from './programs';

/** From conda-forge, because the copies of Node on npm are not its makers'. */
function installNode(...request) {
  const folder = join(scratch(), 'node');
  const create = 'create --quiet --yes --override-channels --channel conda-forge'.split(' ');
  succeed('micromamba', [...create, '--prefix', folder, ...request]);
  return folder;
}

export const nodeFolder = (version) => join(installNode(`nodejs=${version}`), 'bin');

export const windowsNodeFolder = (version) =>
  installNode(`nodejs=${version}`, '--platform', 'win-64');
