import { type Command, InvalidArgumentError, Option } from 'commander';

function number(
  requirement: string,
  isValid: (value: number) => boolean,
): (text: string) => number {
  return (text) => {
    if (/^\d+(\.\d+)?$/.test(text) && isValid(Number(text))) return Number(text);
    throw new InvalidArgumentError(`It must be ${requirement}.`);
  };
}

const positive = number('a number above 0', (value) => value > 0);
const retryCount = number('a whole number up to 100', (n) => Number.isInteger(n) && n <= 100);

function withSigningOptions(command: Command): Command {
  return command
    .requiredOption('--data <file>', 'the payload, as JSON; - reads the standard input')
    .option(
      '--certificate <file>',
      'PEM or DER; default: the text in FORMSTAGE_LICENSE_CERTIFICATE',
    )
    .option('--key <file>', 'the private key; default: the text in FORMSTAGE_LICENSE_KEY')
    .option('--lifetime <minutes>', 'how long the token is valid, 30 at most', positive, 30)
    .option('--raw', "sign the file's bytes as they are, not its compact JSON")
    .option('--no-validate', 'skip the licence rules')
    .addHelpText(
      'after',
      '\nThe passphrase of an encrypted key goes in FORMSTAGE_LICENSE_PASSPHRASE.',
    );
}

/** The code behind each subcommand is loaded only when it runs. */
export function addLicenseCommand(program: Command): void {
  const license = program.command('license').description('sign, send and verify licence requests');

  withSigningOptions(license.command('sign'))
    .description('print a token for a payload')
    .option('--out <file>', 'also write the exact body that goes with the token')
    .option('--json', 'print token, headers, claims and body as JSON')
    .action(async (options) => (await import('./sign.js')).sign(options));

  withSigningOptions(license.command('update'))
    .description('sign a payload, post it, and print the answer')
    .requiredOption('--url <url>', "the API's full address")
    .option('--dry-run', 'show the request, without its secrets, and send nothing')
    .option('--timeout <seconds>', 'the time limit of one attempt', positive, 30)
    .option('--retries <count>', 'after a network error, a 429 or a 5xx', retryCount, 0)
    .action(async (options) => (await import('./update.js')).update(options));

  license
    .command('verify')
    .description('say whether a token is valid, or which check it fails')
    .requiredOption(
      '--token <file>',
      'a file with the token, or the token itself; - reads the standard input',
    )
    .option(
      '--certificate <file>',
      'a registered certificate; may be repeated; default: the text in FORMSTAGE_LICENSE_CERTIFICATE',
      (value: string, earlier: string[] = []) => [...earlier, value],
    )
    .option('--body <file>', 'the request body, byte for byte')
    .addOption(
      new Option('--data <file>', 'or the JSON file that was given to sign').conflicts('body'),
    )
    .option('--at <time>', 'judge it at this time, such as 2030-01-31T12:00:00Z')
    .option('--json', 'print the result as JSON')
    .action(async (options) => (await import('./verify.js')).verify(options));
}
