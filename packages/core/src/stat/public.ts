/** The published entry point `@tools/core/stat`. */
export { type FileInfo, statFile } from './file-info.ts';
export { type FileType, fileType, formatMode, formatOctal } from './mode.ts';
