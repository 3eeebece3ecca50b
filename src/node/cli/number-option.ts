import { InvalidArgumentError } from 'commander';

export function numberOption(text: string): number {
  if (text.trim() === '' || Number.isNaN(Number(text))) throw new InvalidArgumentError('Give a number, such as 0.005.');
  return Number(text);
}
