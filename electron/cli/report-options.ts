import { type Command, Option } from 'commander';
import { printResult } from './output';

export interface ReportOptions {
  format: 'text' | 'json' | 'junit';
  json?: boolean;
  report?: string;
  failOn: string;
}

/** Adds the flags that `check` and `diff` share. The first of `failOn` is its default. */
export function addReportOptions(command: Command, failOn: readonly string[]): Command {
  return command
    .addOption(
      new Option('--format <format>', 'what to print')
        .choices(['text', 'json', 'junit'])
        .default('text'),
    )
    .addOption(
      new Option('--fail-on <level>', 'what makes it exit with 1')
        .choices(failOn)
        .default(failOn[0]),
    )
    .option('--report <file>', 'also write a single-file HTML report with pictures');
}

export function printReport(
  { format, json }: ReportOptions,
  value: unknown,
  write: Record<'text' | 'junit', () => string>,
): void {
  if (json || format === 'json') printResult({ json: true }, value, '');
  else printResult({}, undefined, write[format]());
}
