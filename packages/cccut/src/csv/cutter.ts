import type { ByteString } from '@tools/core/bytes';
import { type Output, readLineBlocks, type Source, UTF8_BOM } from '@tools/core/io';
import { ScanBuffer } from '@tools/core/scan';
import type { Settings } from '../settings.ts';
import { includes } from '../spans.ts';
import { KernelRows } from './kernel-rows.ts';
import { CsvOutput } from './output.ts';
import { CsvParser } from './parser.ts';
import { RowWriter } from './row-writer.ts';
import { SeparatorDetector } from './separator.ts';

/** Excel's way of naming the separator, on a first line of its own. */
const SEPARATOR_LINE = /^"?sep=([^"\r\n]|\\t)"?[,;\t]*(?:\r\n?|\n|$)/i;

interface Table {
  readonly parser: CsvParser;
  readonly kernelRows: KernelRows;
}

/** Cuts CSV inputs into one CSV output, which has the first input's separator and byte order mark. */
export class CsvCutter {
  private outputSeparator: ByteString | undefined;
  private readonly output: CsvOutput;

  constructor(
    private readonly settings: Settings,
    output: Pick<Output, 'write' | 'writeBlock'>,
    private readonly buffer: ScanBuffer = new ScanBuffer(),
  ) {
    this.outputSeparator = settings.csv?.outputSeparator;
    this.output = new CsvOutput(output);
  }

  cut(source: Source, isStream: boolean): void {
    const { lineEnd, csv } = this.settings;
    const detector = new SeparatorDetector(lineEnd, isStream);
    let named = csv?.separator;
    let mark: ByteString = '';
    let firstLine: number | undefined;
    let table: Table | undefined;
    const parse = (text: ByteString): void => {
      const separator = named ?? detector.separator;
      if (separator === undefined || text === '') return;
      table ??= this.startTable(separator, mark, firstLine);
      table.parser.parse(text, table.kernelRows.shortcutThrough(text));
    };

    for (const block of readLineBlocks(source, lineEnd === '\n' ? 'any' : lineEnd)) {
      let text = block.toString('latin1');
      if (firstLine === undefined) {
        mark = text.startsWith(UTF8_BOM) ? UTF8_BOM : '';
        const [line = '', declared] = SEPARATOR_LINE.exec(text.slice(mark.length)) ?? [];
        named ??= declared?.replace('\\t', '\t');
        firstLine = line === '' ? 1 : 2;
        text = text.slice(mark.length + line.length);
      }
      parse(named === undefined ? detector.add(text) : text);
    }
    if (named === undefined) parse(detector.end());
    table?.parser.end();
  }

  private startTable(separator: ByteString, mark: ByteString, firstLine: number | undefined): Table {
    const { settings, output } = this;
    const { spans, lineEnd, utf8 } = settings;
    output.mark = includes(spans, 0) ? mark : '';
    this.outputSeparator ??= separator;
    const writer = new RowWriter(settings, this.outputSeparator, output);
    return {
      parser: new CsvParser({ separator, lineEnd, utf8 }, (fields, ending) => writer.write(fields, ending), firstLine),
      kernelRows: new KernelRows(settings, separator, writer, output, this.buffer),
    };
  }
}
