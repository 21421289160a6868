import { InvalidArgumentError, program } from 'commander';
import { fuzz, type Run } from './watchdog';

function wholeNumber(text: string): number {
  const value = Number(text);
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw new InvalidArgumentError('It must be a whole number.');
}

const run = program
  .name('npm run fuzz --')
  .option('--count <n>', 'how many inputs to try', wholeNumber, 100_000)
  .option('--seed <text>', 'what the inputs are drawn from', String(Date.now()))
  .option('--first <n>', 'the number of the first input', wholeNumber, 0)
  .option('--only <target>', 'one target, such as spks or timeStrings')
  .option('--patience <seconds>', 'how long one input may take', wholeNumber, 10)
  .parse()
  .opts<Run>();

const causes = new Set<string>();
let faults = 0;
await fuzz(run, ({ index, target, input, cause }) => {
  faults++;
  // A stack trace tells one kind of fault from another; a hang or a crash has none.
  const kind = cause.includes('\n') ? cause.slice(cause.indexOf('\n')) : input;
  if (causes.has(kind)) return;
  causes.add(kind);
  console.log(
    `--seed ${run.seed} --only ${target} --first ${index} --count 1\n${input}\n${cause}\n`,
  );
});
console.log(`${run.count} inputs from the seed ${run.seed}: ${faults} faults.`);
process.exitCode = faults > 0 ? 1 : 0;
