import { InputError } from "../../shared/engine/text-io";

export interface CommandLine {
  positionals: string[];
  /** Each --name with its value, in order. A bare flag has the value "true". */
  named: [name: string, value: string][];
  switches: Set<string>;
}

/**
 * Splits the words after the command. Node's parseArgs is not used because it takes a negative
 * rate, such as -0.005, for a flag.
 *
 * @param switchNames Flags that never take a value.
 */
export function parseCommandLine(
  words: readonly string[],
  switchNames: readonly string[],
): CommandLine {
  const line: CommandLine = { positionals: [], named: [], switches: new Set() };
  for (let i = 0; i < words.length; i++) {
    const flag = /^--([^=]+)(?:=(.*))?$/s.exec(words[i] === "-h" ? "--help" : words[i]);
    if (flag === null) {
      line.positionals.push(words[i]);
      continue;
    }
    const [, name, value] = flag;
    if (switchNames.includes(name)) {
      if (value !== undefined) throw new InputError(`--${name} takes no value.`);
      line.switches.add(name);
    } else if (value !== undefined) {
      line.named.push([name, value]);
    } else {
      const hasValue = i + 1 < words.length && !words[i + 1].startsWith("--");
      line.named.push([name, hasValue ? words[++i] : "true"]);
    }
  }
  return line;
}
