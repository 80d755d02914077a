/** Compiles the kernel into a module that the bundles embed. */
import { writeFileSync } from 'node:fs';
import { main as compile } from 'assemblyscript/asc';

/** 64 KiB each: the window and the table of widths. */
const MEMORY_PAGES = '22';

const { error, stderr } = await compile(
  ['kernel/index.ts', '--outFile', 'kernel.wasm', '-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert'].concat([
    '--initialMemory',
    MEMORY_PAGES,
    '--maximumMemory',
    MEMORY_PAGES,
  ]),
  {
    writeFile(_, binary): void {
      const source = `export const KERNEL_BINARY: string = '${Buffer.from(binary).toString('base64')}';\n`;
      writeFileSync('src/count/kernel-binary.ts', `// Generated from kernel/ by the build. Do not edit.\n${source}`);
    },
  },
);
if (error) throw new Error(`the kernel did not compile:\n${stderr}`);
