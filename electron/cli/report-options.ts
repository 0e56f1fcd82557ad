import { type Command, Option } from 'commander';
import { printResult } from './output';

export interface ReportOptions<Extra extends string = never> {
  format: 'text' | 'json' | 'junit' | Extra;
  json?: boolean;
  report?: string;
  failOn: string;
}

/** Adds the flags that `check` and `diff` share. The first of `failOn` is its default. */
export function addReportOptions(
  command: Command,
  failOn: readonly string[],
  extraFormats: readonly string[] = [],
): Command {
  return command
    .addOption(
      new Option('--format <format>', 'what to print')
        .choices(['text', 'json', 'junit', ...extraFormats])
        .default('text'),
    )
    .addOption(
      new Option('--fail-on <level>', 'what makes it exit with 1')
        .choices(failOn)
        .default(failOn[0]),
    )
    .option('--report <file>', 'also write a single-file HTML report with pictures');
}

export function printReport<Extra extends string = never>(
  { format, json }: ReportOptions<NoInfer<Extra>>,
  value: unknown,
  write: Record<'text' | 'junit' | NoInfer<Extra>, () => string>,
): void {
  if (json || format === 'json') printResult({ json: true }, value, '');
  else printResult({}, undefined, write[format as keyof typeof write]());
}
