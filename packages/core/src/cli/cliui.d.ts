/** The cliui package ships no type declarations, so this file declares the part of its API that help.ts uses. */
declare module 'cliui' {
  interface Column {
    text: string;
    width?: number;
    padding?: [top: number, right: number, bottom: number, left: number];
  }

  export default function cliui(options: { width: number }): { div(...columns: Column[]): void; toString(): string };
}
