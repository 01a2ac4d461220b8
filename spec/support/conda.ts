// Builds that Debian lacks come from conda-forge, because the copies on npm are not their makers'.
import { join } from 'node:path';
import { succeed } from './package';
import { scratch } from './programs';

function install(...request) {
  const directory = join(scratch(), 'conda');
  const create = 'create --quiet --yes --override-channels --channel conda-forge'.split(' ');
  succeed('micromamba', [...create, '--prefix', directory, ...request]);
  return directory;
}

export const nodeFolder = (version) => join(install(`nodejs=${version}`), 'bin');

export const windowsNodeFolder = (version) => install(`nodejs=${version}`, '--platform', 'win-64');

export const bashOf = (version) => join(install(`bash=${version}`), 'bin/bash');
