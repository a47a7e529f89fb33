import { accessSync, constants, readdirSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { WordFillError } from '../errors.js';

const INSTALL =
  'PDF output and Word 97 templates need LibreOffice. Install it with ' +
  '"apt install libreoffice-writer python3-uno" (Debian, Ubuntu), "brew install --cask libreoffice" ' +
  '(macOS) or from libreoffice.org, or set FORMSTAGE_SOFFICE to its soffice program.';

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

const pathFolders = (): string[] => (process.env.PATH ?? '').split(delimiter).filter(Boolean);

function programsIn(folder: string): string[] {
  // On Windows, only soffice.com waits and writes to the console.
  const names =
    process.platform === 'win32' ? ['soffice.com', 'soffice.exe'] : ['soffice', 'libreoffice'];
  return names.map((name) => join(folder, name));
}

function programsOfInstallation(folder: string): string[] {
  return [folder, join(folder, 'program'), join(folder, 'Contents', 'MacOS')].flatMap(programsIn);
}

function usualFolders(): string[] {
  if (process.platform === 'darwin') {
    return ['/', homedir()].map((root) => join(root, 'Applications', 'LibreOffice.app'));
  }
  if (process.platform === 'win32') {
    const roots = [process.env.ProgramFiles, process.env['ProgramFiles(x86)']];
    return roots.flatMap((root) => (root ? join(root, 'LibreOffice') : []));
  }
  const system = ['/usr/lib/libreoffice', '/usr/lib64/libreoffice'];
  try {
    const versions = readdirSync('/opt').filter((name) => name.startsWith('libreoffice'));
    return [...system, ...versions.map((name) => join('/opt', name))];
  } catch {
    return system;
  }
}

export function findSoffice(path: string | undefined): string {
  const setting = path || process.env.FORMSTAGE_SOFFICE;
  const candidates = setting
    ? [setting, ...programsOfInstallation(setting)]
    : [...pathFolders().flatMap(programsIn), ...usualFolders().flatMap(programsOfInstallation)];
  const found = candidates.find(isProgram);
  if (found) return found;
  const problem = setting ? `There is no LibreOffice at ${setting}.` : 'LibreOffice was not found.';
  throw new WordFillError('OFFICE_NOT_FOUND', `${problem} ${INSTALL}`);
}

/** Pythons that may have `uno`, best first. One from a version manager rarely does. */
export function findPythons(soffice: string): string[] {
  const folder = dirname(realpathSync(soffice));
  const candidates = [
    join(folder, 'python'),
    join(folder, 'python.exe'),
    join(folder, '..', 'Resources', 'python'),
    '/usr/bin/python3',
    ...pathFolders().map((each) => join(each, 'python3')),
  ];
  return [...new Set(candidates.filter(isProgram))].slice(0, 3);
}
