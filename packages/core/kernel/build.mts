/**
 * Compiles the three AssemblyScript kernels (count, scan and cut) to WebAssembly, and writes them as base64 strings to
 * the generated `kernel-binary.ts` modules. They are separate binaries so that each tool bundles only the one it uses.
 */
import { writeFileSync } from 'node:fs';
import { main as compile } from 'assemblyscript/asc';

const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert'];

/**
 * Memory sizes, in WebAssembly pages of 64 KiB. The count kernel needs a fixed amount, for its input buffer and its
 * table of character widths. The other kernels start small, and the JavaScript caller grows their memory.
 */
const FIXED_MEMORY = ['--initialMemory', '26', '--maximumMemory', '26'];
const GROWING_MEMORY = ['--initialMemory', '1'];

writeModule('count', { KERNEL_BINARY: await toBase64('count', FIXED_MEMORY) });
writeModule('scan', {
  KERNEL_BINARY: await toBase64('scan', GROWING_MEMORY),
  CUT_KERNEL_BINARY: await toBase64('cut', GROWING_MEMORY),
});

async function toBase64(kernel: string, memory: string[]): Promise<string> {
  let base64 = '';
  const { error, stderr } = await compile(
    [`kernel/${kernel}/index.ts`, '--outFile', 'kernel.wasm', ...FLAGS, ...memory],
    {
      writeFile(_, binary): void {
        base64 = Buffer.from(binary).toString('base64');
      },
    },
  );
  if (error) throw new Error(`the ${kernel} kernel did not compile:\n${stderr}`);
  return base64;
}

function writeModule(directory: string, binaries: Record<string, string>): void {
  const lines = Object.entries(binaries).map(([name, base64]) => `export const ${name}: string = '${base64}';\n`);
  writeFileSync(
    `src/${directory}/kernel-binary.ts`,
    `// Generated from kernel/ by the build. Do not edit.\n${lines.join('')}`,
  );
}
