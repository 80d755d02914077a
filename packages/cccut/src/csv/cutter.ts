import type { ByteString } from '@tools/core/bytes';
import { catching, DecodeError, type Output, readLineBlocks, type Source, ToolError, UTF8_BOM } from '@tools/core/io';
import { CutBuffer } from '../cut-buffer.ts';
import type { Settings } from '../settings.ts';
import { includes, type Span } from '../spans.ts';
import { ColumnResolver } from './column-resolver.ts';
import { noHeader } from './header-errors.ts';
import { HeaderFilter } from './header-filter.ts';
import { headerTest, type Row } from './header-finder.ts';
import { KernelRowCutter } from './kernel-row-cutter.ts';
import { CsvOutput } from './output.ts';
import { CsvParser, type RowHandler } from './parser.ts';
import { RowWriter } from './row-writer.ts';
import { SeparatorDetector } from './separator-detector.ts';

/** Matches a first line such as `sep=;`, which is Excel's convention for declaring the separator. */
const SEPARATOR_LINE = /^"?sep=([^"\r\n]|\\t)"?[,;\t]*(?:\r\n?|\n|$)/i;

/** The optional text before the first row of a CSV file: a byte order mark, then a line such as `sep=;`. */
interface Preamble {
  readonly bom: ByteString;
  /** The separator that the `sep=` line declares, if there is such a line. */
  readonly declared: ByteString | undefined;
  readonly length: number;
  /** The line number of the first row: 2 after a `sep=` line, otherwise 1. */
  readonly firstLine: number;
}

/** Parses and writes the rows of one input. It is created once that input's separator is known. */
interface Table {
  /** Parses the next block of input, which must consist of whole lines. */
  parse(text: ByteString): void;
  /** Writes the rows that `--columns` has buffered while it checks that it has found the real header. */
  flush(): void;
  end(): void;
}

/**
 * Cuts one or more CSV inputs into a single CSV output. The output uses the first input's byte order mark, and its
 * separator unless -O is given. With `--columns`, only the first input's header is written.
 */
export class CsvCutter {
  private outputSeparator: ByteString | undefined;
  private readonly output: CsvOutput;
  private readonly resolver: ColumnResolver | undefined;
  private hasHeader = false;

  constructor(
    private readonly settings: Settings,
    output: Pick<Output, 'write' | 'writeBuffer'>,
    private readonly buffer: CutBuffer = new CutBuffer(),
  ) {
    this.outputSeparator = settings.csv?.outputSeparator;
    this.output = new CsvOutput(output);
    this.resolver = settings.named && new ColumnResolver(settings.named);
  }

  /** Cuts one input. `isStream` is true for a pipe or terminal, whose rows should be written without waiting. */
  cut(source: Source, isStream: boolean): void {
    const { lineEnd, csv, named } = this.settings;
    const detector = new SeparatorDetector(lineEnd, isStream, headerTest(this.settings));
    let given = csv?.separator;
    let preamble: Preamble | undefined;
    let table: Table | undefined;
    const parse = (text: ByteString): void => {
      const separator = given ?? detector.separator;
      if (!preamble || separator === undefined || text === '') return;
      table ??= this.startTable(separator, preamble, isStream);
      table.parse(text);
    };

    const parsePending = (): void => parse(given === undefined ? detector.end() : '');

    try {
      for (const block of readLineBlocks(source, lineEnd === '\n' ? 'any' : lineEnd)) {
        let text = block.toString('latin1');
        if (!preamble) {
          preamble = readPreamble(text);
          given ??= preamble.declared;
          text = text.slice(preamble.length);
        }
        parse(given === undefined ? detector.add(text) : text);
      }
      parsePending();
      table?.end();
    } catch (error) {
      // Write the rows that came before the error (an invalid byte or a malformed quote), then rethrow.
      if (error instanceof DecodeError) catching(ToolError, parsePending);
      table?.flush();
      throw error;
    }
    if (!table && named) throw noHeader(named.names, []);
  }

  private startTable(separator: ByteString, { bom, firstLine }: Preamble, isStream: boolean): Table {
    const { settings, output, resolver, buffer } = this;
    const { lineEnd, utf8, named } = settings;
    let writer: RowWriter | undefined;
    let kernelCutter: KernelRowCutter | undefined;

    const start = (spans: readonly Span[]): RowWriter => {
      output.bom = includes(spans, 0) ? bom : '';
      this.outputSeparator ??= separator;
      writer = new RowWriter(settings, spans, this.outputSeparator, output);
      kernelCutter = new KernelRowCutter(settings, separator, writer, output, buffer);
      return writer;
    };
    const write: RowHandler = (fields, ending) => {
      if (writer) writer.write(fields, ending);
      else if (resolver) this.writeHeader({ fields, ending }, start(resolver.spansFor(fields)));
    };

    const headerFilter = named && new HeaderFilter(named.names, write);
    if (!headerFilter) start(settings.spans);
    const onRow: RowHandler = headerFilter ? (fields, ending) => headerFilter.add(fields, ending) : write;
    const parser = new CsvParser({ separator, lineEnd, utf8 }, onRow, firstLine);
    return {
      parse(block): void {
        parser.parse(block, (text) =>
          headerFilter?.isHeaderFinal === false ? undefined : kernelCutter?.fastPathFor(text),
        );
        if (isStream) headerFilter?.flushIfHeaderIsLikely();
      },
      flush: () => headerFilter?.flush(),
      end(): void {
        parser.end();
        headerFilter?.end();
      },
    };
  }

  /** Writes the header row of the first input only. A later input's header would look like data in the output. */
  private writeHeader({ fields, ending }: Row, writer: RowWriter): void {
    if (this.hasHeader) writer.updateFormat(fields, ending);
    else writer.write(fields, ending);
    this.hasHeader = true;
  }
}

function readPreamble(block: ByteString): Preamble {
  const bom = block.startsWith(UTF8_BOM) ? UTF8_BOM : '';
  const [line = '', declared] = SEPARATOR_LINE.exec(block.slice(bom.length)) ?? [];
  return {
    bom,
    declared: declared?.replace('\\t', '\t'),
    length: bom.length + line.length,
    firstLine: line === '' ? 1 : 2,
  };
}
