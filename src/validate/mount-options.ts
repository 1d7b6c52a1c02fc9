import { DETACHED } from '../parse/standalone.ts';
import { checkContrast } from './contrast.ts';
import { checkFields } from './fields.ts';
import { unlessElementIsNeeded } from './gradient.ts';
import { checkMaxFps, checkOptions, type Settings } from './options.ts';

export interface MountSettings extends Settings {
  maxFps: number;
}

export function checkMountOptions(options: unknown = {}): MountSettings {
  const { maxFps } = checkFields(options, 'options');
  const settings = checkOptions(options);
  unlessElementIsNeeded(() => checkContrast(settings, DETACHED));
  return { ...settings, maxFps: checkMaxFps(maxFps) };
}
