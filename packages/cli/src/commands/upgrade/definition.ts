import type { Command } from 'commander';

function withInputs(command: Command): Command {
  return command
    .argument('<snapshot>', 'the version 7 system, as JSON; - reads the standard input')
    .option(
      '--jars <path>',
      'a plug-in JAR, or a folder of them, to check as well; may be repeated',
      (value: string, earlier: string[] = []) => [...earlier, value],
    )
    .option('--json', 'print the result as JSON');
}

/** The code behind each subcommand is loaded only when it runs. */
export function addUpgradeCommand(program: Command): void {
  const upgrade = program
    .command('upgrade')
    .description('prepare the move of users and logins from version 7 to 8')
    .addHelpText('after', '\nThe README of @formstage/upgrade says how to fill a snapshot.');

  withInputs(upgrade.command('check'))
    .description('find what must be settled before the upgrade')
    .option('--aligned <file>', 'write a copy of the snapshot with the proposed LDAP settings')
    .action(async (path, options) => (await import('./check.js')).check(path, options));

  withInputs(upgrade.command('plan'))
    .description('show the version 8 users and login services, and the reason for each change')
    .action(async (path, options) => (await import('./plan.js')).plan(path, options));
}
