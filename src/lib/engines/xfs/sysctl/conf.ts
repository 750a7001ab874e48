import { named } from '../attempt.ts';
import { keyAndValue } from '../options.ts';
import type { XfsNarrator } from '../rules.ts';
import type { SysctlStore } from './store.ts';
import { SYSCTL_PREFIX } from './table.ts';

/** What `sysctl -p` did. */
export interface SysctlConfResult {
  exit: 0 | 1;
  stdout: string;
  stderr: string;
  log: string[];
}

/** A line of sysctl.conf, with dots in its key. It has no value if it has no `=`. */
export interface ConfLine {
  key: string;
  value: string | undefined;
}

/** The kernel shows ten such warnings in five seconds, and a file is applied in far less. */
const MOST_WARNINGS = 10;

export function readConfLine(line: string): ConfLine | 'blank' {
  const trimmed = line.trim();
  if (trimmed === '' || '#;'.includes(trimmed[0])) return 'blank';
  const [key, value] = keyAndValue(trimmed);
  return { key: key.replace(/^-/, '').trim().replaceAll('/', '.'), value: value?.trim() };
}

export function applyConf(store: SysctlStore, narrator: XfsNarrator, text: string): SysctlConfResult {
  const result: SysctlConfResult = { exit: 0, stdout: '', stderr: '', log: [] };
  const settings = text.split('\n').map(readConfLine);
  let warnings = 0;
  settings.forEach((setting, at) => {
    if (setting === 'blank') return;
    const { key, value } = setting;
    const line = at + 1;
    const detail = { kind: 'sysctl', name: key, line } as const;
    if (value === undefined) {
      result.stderr += `sysctl: /etc/sysctl.conf(${line}): invalid syntax, continuing...\n`;
      return narrator.say(() => ({
        rule: 'sysctl-conf',
        tone: 'error',
        text: `${named(key)} has no equals sign, so sysctl(8) skips it, and does not count that as a failure.`,
        detail,
      }));
    }
    if (!key.startsWith(SYSCTL_PREFIX)) {
      return narrator.say(() => ({
        rule: 'sysctl-conf',
        evidence: 'modelled',
        text: `${named(key)} is not a sysctl of XFS, so it is not judged.`,
        detail,
      }));
    }

    const name = key.slice(SYSCTL_PREFIX.length);
    const { errno, log } = store.access(name, `${value}\n`, { line, isMuted: warnings >= MOST_WARNINGS });
    if (name !== 'stats_clear') warnings += log.length;
    result.log.push(...log);
    if (errno === null) result.stdout += `${key} = ${value}\n`;
    else if (errno === 'EINVAL') result.stderr += `sysctl: setting key "${key}": Invalid argument\n`;
    else
      result.stderr += `sysctl: cannot stat /proc/sys/${key.replaceAll('.', '/')}: No such file or directory\n`;
    if (errno !== null) result.exit = 1;
  });
  if (settings.every((setting) => setting === 'blank')) {
    narrator.say(() => ({ rule: 'sysctl-conf', text: 'The file holds no settings, so nothing changes.' }));
  }
  return result;
}
