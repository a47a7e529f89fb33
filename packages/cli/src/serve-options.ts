import { type Command, InvalidArgumentError, Option } from 'commander';

const wholeNumber =
  (min: number, max: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };

function webAddress(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError('It must begin with http:// or https://.');
}

const publicUrlOption = (): Option =>
  new Option('--public-url <url>', 'where visitors reach the server, for links in mails')
    .env('FORMSTAGE_PUBLIC_URL')
    .argParser(webAddress);

export function addServeOptions(command: Command): Command {
  return command
    .option('--port <number>', '0 takes a free one', wholeNumber(0, 65_535), 3000)
    .option('--host <address>', '0.0.0.0 lets other machines connect', '127.0.0.1')
    .addOption(
      new Option('--database <url>', 'a PostgreSQL URL; default: an embedded server').env(
        'FORMSTAGE_DATABASE_URL',
      ),
    )
    .addOption(publicUrlOption())
    .option('--uploads <folder>', 'where files wait for their form; default: .formstage/uploads')
    .option(
      '--max-upload-mb <number>',
      'of one file; a form takes four times that',
      wholeNumber(1, 500),
      25,
    )
    .option(
      '--rate-limit <number>',
      'requests a minute from one address; 0 for no limit',
      wholeNumber(0, 1e9),
      600,
    )
    .option('--trust-proxy', "take the sender's address from X-Forwarded-For");
}
