import { z } from 'zod';
import { IFC_VERSIONS, newSpecification, openIds, validateIds, writeIds, type IdsDocument } from '../../../check/ids';
import { issueText } from '../../../check/ids/document/issues';
import { LintelError } from '../../../base/errors';
import { CARDINALITY, changeIds, positionOf, SPEC_ID, specIdOf } from '../ids-changes';
import { firstFew, MAX_ANSWER_CHARACTERS, pageOf, PAGE, PAGING } from '../paging';
import { OVERWRITE, RECORDS, tool } from '../tool';

const text = z.string().optional();
const SUMMARY = { title: text, specifications_count: z.int() };
const summaryOf = ({ info, specifications }: IdsDocument): object => ({
  ...info,
  specifications_count: specifications.length,
});

export const idsDocumentTools = {
  create_ids: tool({
    description: 'Start a new IDS (Information Delivery Specification). It replaces the working document.',
    input: {
      title: z.string().trim().min(1),
      author: text.describe('An email address'),
      version: text,
      date: text.describe('Such as 2025-03-31'),
      description: text,
      copyright: text,
      milestone: text,
      purpose: text,
    },
    output: SUMMARY,
    effect: 'changes',
    async run(info, { session }) {
      const document = { info, specifications: [] };
      await changeIds(session, document, ({ field }) => field !== undefined);
      return summaryOf(document);
    },
  }),

  load_ids: tool({
    description: 'Load an IDS from a file or from its XML. It replaces the working document.',
    input: {
      source: z.string().describe('A path, or the XML itself'),
      source_type: z.enum(['file', 'string']).default('file'),
    },
    output: SUMMARY,
    effect: 'changes',
    async run({ source, source_type }, { session }) {
      session.ids = openIds(source_type === 'file' ? await session.root.readXml(source) : source);
      return summaryOf(session.ids.document);
    },
  }),

  export_ids: tool({
    description: 'Write the working IDS to output_path, or return it as xml.',
    input: {
      output_path: text,
      overwrite: OVERWRITE,
      validate: z.boolean().default(true).describe('Refuse a document that is not valid'),
    },
    output: { output_path: text, xml: text },
    effect: 'writes',
    async run({ output_path, overwrite, validate }, { session, signal }) {
      const { document } = session.ids;
      const errors = validate ? (await validateIds({ document })).errors : [];
      if (errors.length > 0) {
        throw new LintelError(
          'invalid-ids',
          `${errors.slice(0, 3).map(issueText).join(' ')} Mend what validate_ids lists, or pass validate: false.`,
        );
      }
      const xml = writeIds(document);
      if (output_path) return { output_path: await session.root.write(output_path, xml, overwrite, signal) };
      if (xml.length > MAX_ANSWER_CHARACTERS)
        throw new LintelError('too-large', 'The IDS is too long for an answer. Give an output_path.');
      return { xml };
    },
  }),

  get_ids_info: tool({
    description: "The working IDS's metadata, and each specification's identifier, name, versions and facet counts.",
    input: { facets: z.boolean().optional().describe('List the facets too'), ...PAGING },
    output: { ...SUMMARY, specifications: RECORDS, ...PAGE },
    effect: 'reads',
    run({ facets, ...paging }, { session }) {
      const { document } = session.ids;
      const listed = pageOf(
        'specifications',
        [...document.specifications.entries()],
        paging,
        ([position, specification]) => ({
          spec_id: specIdOf(document, position),
          identifier: specification.identifier ?? null,
          name: specification.name,
          ifc_versions: specification.ifcVersions,
          cardinality: specification.cardinality,
          applicability_facets: specification.applicability.length,
          requirement_facets: specification.requirements.length,
          ...(facets && { applicability: specification.applicability, requirements: specification.requirements }),
        }),
      );
      return { ...summaryOf(document), ...listed };
    },
  }),

  add_specification: tool({
    description:
      'Add a specification to the working IDS. Then give it facets: applicability chooses elements, and requirements test them.',
    input: {
      name: z.string().trim().min(1),
      ifc_versions: z
        .array(z.enum([...IFC_VERSIONS, 'IFC4X3']))
        .min(1)
        .optional()
        .describe('By default, all'),
      identifier: text,
      description: text,
      instructions: text,
      cardinality: CARDINALITY.default('required').describe(
        'Whether the model must, may or must not hold applicable elements',
      ),
    },
    output: { spec_id: z.string() },
    effect: 'changes',
    async run({ name, ifc_versions, ...rest }, { session }) {
      const { document } = session.ids;
      if (rest.identifier && document.specifications.some(({ identifier }) => identifier === rest.identifier)) {
        throw new LintelError(
          'invalid-ids',
          `Another specification has the identifier ${rest.identifier}. Choose a new one.`,
        );
      }
      const versions = ifc_versions && [
        ...new Set(ifc_versions.map((version) => (version === 'IFC4X3' ? 'IFC4X3_ADD2' : version))),
      ];
      const changed = {
        ...document,
        specifications: [...document.specifications, { ...newSpecification(name, versions), ...rest }],
      };
      session.ids = { document: changed };
      return { spec_id: specIdOf(changed, document.specifications.length) };
    },
  }),

  remove_from_ids: tool({
    description: 'Remove a specification from the working IDS or, with location and facet, one of its facets.',
    input: {
      spec_id: SPEC_ID,
      location: z.enum(['applicability', 'requirements']).optional(),
      facet: z.int().min(0).optional().describe('Its position, from 0'),
    },
    output: SUMMARY,
    effect: 'changes',
    run({ spec_id, location, facet }, { session }) {
      const document = structuredClone(session.ids.document);
      const position = positionOf(document, spec_id);
      if (location === undefined && facet === undefined) document.specifications.splice(position, 1);
      else if (
        !location ||
        facet === undefined ||
        document.specifications[position][location].splice(facet, 1).length === 0
      ) {
        throw new LintelError(
          'usage',
          'Give a location and the position of a facet there. get_ids_info with facets: true lists them.',
        );
      }
      session.ids = { document };
      return summaryOf(document);
    },
  }),

  validate_ids: tool({
    description: 'Check the working IDS itself against the IDS standard and the IFC schemas.',
    input: {},
    output: { valid: z.boolean(), errors: RECORDS, warnings: RECORDS, specifications_count: z.int() },
    effect: 'reads',
    async run(_, { session, pause }) {
      const { valid, errors, warnings } = await validateIds(session.ids, pause);
      return {
        valid,
        ...firstFew('errors', errors, 100),
        ...firstFew('warnings', warnings, 50),
        specifications_count: session.ids.document.specifications.length,
      };
    },
  }),
};
