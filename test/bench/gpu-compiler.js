// What AMD's compiler in Mesa makes of a WebGL2 program, with no GPU present.
// It needs Debian's gcc, libvulkan-dev, mesa-vulkan-drivers, glslang-tools and spirv-cross.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OUTPUT, ROOT } from '../support/server.js';

/** As Mesa names them: a laptop's built-in GPU, and a desktop's card. */
export const FAMILIES = { laptop: 'renoir', desktop: 'navi21' };
const DRIVERS = '/usr/share/vulkan/icd.d';

const folder = join(OUTPUT, 'gpu-compiler');
const run = (file, args) => execFileSync(file, args, { cwd: folder, encoding: 'utf8' });

/** Gives a function from a program's sources to its statistics for each family. */
export function openCompiler() {
  mkdirSync(folder, { recursive: true });
  run('gcc', ['-O1', join(ROOT, 'test/bench/gpu-compiler.c'), '-o', 'compiler', '-lvulkan']);
  const driver = join(
    DRIVERS,
    readdirSync(DRIVERS).find((file) => file.startsWith('radeon')),
  );
  return (sources) => {
    // Browsers on desktop GPUs give every float 32 bits.
    ['a.vert', 'a.frag'].forEach((file, index) =>
      writeFileSync(
        join(folder, file),
        sources[index].replace('#version 300 es', '#version 310 es').replace(/\b(medium|low)p\b/g, 'highp'),
      ),
    );
    run('glslangValidator', ['-V', '-R', '--aml', '--amb', '-l', 'a.vert', 'a.frag']);
    const kinds = ['b'];
    for (const file of ['vert.spv', 'frag.spv']) {
      const { ubos = [], textures = [] } = JSON.parse(
        run('spirv-cross', [file, '--reflect', '--remove-unused-variables']),
      );
      for (const resource of [...ubos, ...textures]) kinds[resource.binding] = ubos.includes(resource) ? 'b' : 's';
    }
    const args = ['vert.spv', 'frag.spv', Array.from(kinds, (kind) => kind ?? 'b').join('')];
    return Object.values(FAMILIES).map((family) => {
      const env = { ...process.env, RADV_FORCE_FAMILY: family, VK_ICD_FILENAMES: driver, RADV_DEBUG: 'shaders' };
      const { status, stdout, stderr } = spawnSync('./compiler', args, {
        cwd: folder,
        encoding: 'utf8',
        env,
        maxBuffer: 1e9,
      });
      if (status !== 0) throw new Error(stderr.slice(-1000));
      const statistics = stdout
        .trim()
        .split('\n')
        .map((line) => line.split('='));
      // The statistics do not count texture reads, but the last listing of the program shows them.
      const listings = stderr
        .split(/^After |^disasm:/m)
        .map((listing) => listing.match(/ image_(sample|load)/g)?.length);
      return {
        ...Object.fromEntries(statistics.map(([name, value]) => [name, Number(value)])),
        reads: listings.findLast(Boolean) ?? 0,
      };
    });
  };
}
