import type { Family, Parameter } from '../schema';
import {
  count,
  found,
  input,
  inputs,
  int,
  logical,
  only,
  output,
  returns,
  string,
  stringLength,
  vector,
} from '../vocabulary';

/** A field of a `mice_*` form that repeats an input, and is blank where nothing is found. */
function echo(name: string, type: Parameter['type'], source: string): Parameter {
  return only([], output(name, type, source));
}

const codeOfName = {
  parameters: [
    input('name', string),
    output('code', int, 'result'),
    echo('foundName', string, 'name'),
    found(),
  ],
  vectorized: ['name'],
  structure: { name: 'code', fields: { name: 'foundName', code: 'code', found: 'found' } },
};

const surfaceString = [
  stringLength('srflen', 'srfstr'),
  output('srfstr', string, 'result ?? String(code)'),
  output('isname', logical, 'result !== undefined'),
];

const constantValues = [count('dim', 'values'), output('values', vector())];

export const bodiesFamily: Family = {
  name: 'bodies',
  routines: [
    {
      name: 'bodc2n',
      summary: 'The name of the body that has an ID code.',
      parameters: [
        input('code', int),
        stringLength('namlen', 'name'),
        output('name', string, 'result'),
        echo('foundCode', int, 'code'),
        found(),
      ],
      call: 'bodyName(context, code)',
      vectorized: ['code'],
      structure: { name: 'name', fields: { name: 'name', code: 'foundCode', found: 'found' } },
    },
    {
      name: 'bodc2s',
      summary: 'The name of a body, or its ID code as a string where it has none.',
      parameters: [input('code', int), stringLength('namlen', 'name'), output('name', string)],
      call: 'bodyNameOrCode(context, code)',
      vectorized: ['code'],
    },
    {
      name: 'bodn2c',
      summary: 'The ID code of the body that has a name.',
      call: 'bodyCodeOfName(context, name)',
      ...codeOfName,
    },
    {
      name: 'bods2c',
      summary: 'The ID code of a body given by its name, or by its code as a string.',
      call: 'bodyCode(context, name)',
      ...codeOfName,
    },
    {
      name: 'boddef',
      summary: 'Gives a body a name.',
      parameters: [input('name', string), input('code', int)],
      call: 'defineBody(context, name, code)',
    },
    {
      name: 'bodfnd',
      summary: 'Whether the kernel pool has a constant of a body.',
      parameters: [input('body', int), input('item', string), returns(logical)],
      call: 'hasBodyConstant(context, body, item)',
    },
    {
      name: 'bodvrd',
      summary: 'The values of a constant, such as RADII, of a body given by name.',
      parameters: [...inputs('bodynm item', string), input('maxn', int), ...constantValues],
      call: 'boundedBodyConstant(context, bodynm, item, maxn)',
    },
    {
      name: 'bodvcd',
      summary: 'The values of a constant, such as RADII, of a body given by ID code.',
      parameters: [
        input('bodyid', int),
        input('item', string),
        input('maxn', int),
        ...constantValues,
      ],
      call: 'boundedBodyConstant(context, bodyid, item, maxn)',
    },
    {
      name: 'bodvar',
      summary: "The values of a body's constant, however many. NAIF now recommends bodvcd.",
      parameters: [input('body', int), input('item', string), ...constantValues],
      call: 'bodyConstant(context, body, item)',
      absentFrom: ['mice'],
    },
    {
      name: 'srfc2s',
      summary: 'The name of a surface of a body given by ID code, or its own code as a string.',
      parameters: [...inputs('code bodyid', int), ...surfaceString],
      call: 'surfaceName(context, code, bodyid)',
    },
    {
      name: 'srfcss',
      summary: 'The name of a surface of a body given by name, or its own code as a string.',
      parameters: [input('code', int), input('bodstr', string), ...surfaceString],
      call: 'surfaceName(context, code, bodstr)',
    },
    {
      name: 'srfs2c',
      summary: 'The ID code of a surface of a body given by name.',
      parameters: [...inputs('srfstr bodstr', string), output('code', int), found()],
      call: 'surfaceCode(context, srfstr, bodstr)',
    },
    {
      name: 'srfscc',
      summary: 'The ID code of a surface of a body given by ID code.',
      parameters: [input('srfstr', string), input('bodyid', int), output('code', int), found()],
      call: 'surfaceCode(context, srfstr, bodyid)',
    },
  ],
};
