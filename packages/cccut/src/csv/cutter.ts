import type { ByteString } from '@tools/core/bytes';
import { catching, DecodeError, type Output, readLineBlocks, type Source, ToolError, UTF8_BOM } from '@tools/core/io';
import { CutBuffer } from '../cut-buffer.ts';
import type { Settings } from '../settings.ts';
import { includes, type Span } from '../spans.ts';
import { headerTest, type Row } from './header.ts';
import { noHeader } from './header-errors.ts';
import { HeaderGate } from './header-gate.ts';
import { KernelRows } from './kernel-rows.ts';
import { NamedLayout } from './layout.ts';
import { CsvOutput } from './output.ts';
import { CsvParser, type RowHandler } from './parser.ts';
import { RowWriter } from './row-writer.ts';
import { SeparatorDetector } from './separator.ts';

/** Excel's way of naming the separator, on a first line of its own. */
const SEPARATOR_LINE = /^"?sep=([^"\r\n]|\\t)"?[,;\t]*(?:\r\n?|\n|$)/i;

/** What may come before the rows: a byte order mark, and a line that declares the separator. */
interface Preamble {
  readonly mark: ByteString;
  readonly declared: ByteString | undefined;
  readonly length: number;
  /** The number of the line that follows it. */
  readonly firstLine: number;
}

/** One input, from when its separator is known. */
interface Table {
  /** Takes whole lines. */
  parse(text: ByteString): void;
  /** Writes the rows that are held back below a header. */
  flush(): void;
  end(): void;
}

/** Cuts CSV inputs into one CSV output, which has the first input's separator, byte order mark and, by name, header. */
export class CsvCutter {
  private outputSeparator: ByteString | undefined;
  private readonly output: CsvOutput;
  private readonly layout: NamedLayout | undefined;
  private hasHeader = false;

  constructor(
    private readonly settings: Settings,
    output: Pick<Output, 'write' | 'writeBuffer'>,
    private readonly buffer: CutBuffer = new CutBuffer(),
  ) {
    this.outputSeparator = settings.csv?.outputSeparator;
    this.output = new CsvOutput(output);
    this.layout = settings.named && new NamedLayout(settings.named);
  }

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

    const parseHeld = (): void => parse(given === undefined ? detector.end() : '');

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
      parseHeld();
      table?.end();
    } catch (error) {
      // The rows before an invalid byte or a broken quote are still written.
      if (error instanceof DecodeError) catching(ToolError, parseHeld);
      table?.flush();
      throw error;
    }
    if (!table && named) throw noHeader(named.names, []);
  }

  private startTable(separator: ByteString, { mark, firstLine }: Preamble, isStream: boolean): Table {
    const { settings, output, layout, buffer } = this;
    const { lineEnd, utf8, named } = settings;
    let writer: RowWriter | undefined;
    let kernelRows: KernelRows | undefined;

    const start = (spans: readonly Span[]): RowWriter => {
      output.mark = includes(spans, 0) ? mark : '';
      this.outputSeparator ??= separator;
      writer = new RowWriter(settings, spans, this.outputSeparator, output);
      kernelRows = new KernelRows(settings, separator, writer, output, buffer);
      return writer;
    };
    const write: RowHandler = (fields, ending) => {
      if (writer) writer.write(fields, ending);
      else if (layout) this.writeHeader({ fields, ending }, start(layout.spansFor(fields)));
    };

    const gate = named && new HeaderGate(named.names, write);
    if (!gate) start(settings.spans);
    const onRow: RowHandler = gate ? (fields, ending) => gate.add(fields, ending) : write;
    const parser = new CsvParser({ separator, lineEnd, utf8 }, onRow, firstLine);
    return {
      parse(block): void {
        parser.parse(block, (text) => (gate?.isOpen === false ? undefined : kernelRows?.shortcutThrough(text)));
        if (isStream) gate?.flushUnlessDoubtful();
      },
      flush: () => gate?.flush(),
      end(): void {
        parser.end();
        gate?.end();
      },
    };
  }

  /** A later input's header would be taken for data, so it is left out. */
  private writeHeader({ fields, ending }: Row, writer: RowWriter): void {
    if (this.hasHeader) writer.measure(fields, ending);
    else writer.write(fields, ending);
    this.hasHeader = true;
  }
}

function readPreamble(block: ByteString): Preamble {
  const mark = block.startsWith(UTF8_BOM) ? UTF8_BOM : '';
  const [line = '', declared] = SEPARATOR_LINE.exec(block.slice(mark.length)) ?? [];
  return {
    mark,
    declared: declared?.replace('\\t', '\t'),
    length: mark.length + line.length,
    firstLine: line === '' ? 1 : 2,
  };
}
