import { writeOutput } from '../../src/node/write-output';
import { sampleBytes } from './sample';

await writeOutput('public/sample.ifc', await sampleBytes());
