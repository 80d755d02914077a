/** Compiles each kernel into a module that the bundles embed. They are apart so that a tool carries only its own. */
import { writeFileSync } from 'node:fs';
import { main as compile } from 'assemblyscript/asc';

const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert'];

/** In pages of 64 KiB. Counting has a fixed window and a table of widths; the host grows the scanning window. */
const MEMORY = {
  count: ['--initialMemory', '26', '--maximumMemory', '26'],
  scan: ['--initialMemory', '1'],
};

for (const [name, memory] of Object.entries(MEMORY)) {
  const { error, stderr } = await compile(
    [`kernel/${name}/index.ts`, '--outFile', 'kernel.wasm', ...FLAGS, ...memory],
    {
      writeFile(_, binary): void {
        const source = `export const KERNEL_BINARY: string = '${Buffer.from(binary).toString('base64')}';\n`;
        writeFileSync(
          `src/${name}/kernel-binary.ts`,
          `// Generated from kernel/ by the build. Do not edit.\n${source}`,
        );
      },
    },
  );
  if (error) throw new Error(`the ${name} kernel did not compile:\n${stderr}`);
}
