import { INDEX_BASES, isInput, isOutput, routineNamed, type Form } from '@fourspice/catalog';
import {
  completeInputs,
  elementOf,
  formsFor,
  rebased,
  settleOutputs,
  type Values,
} from '@fourspice/catalog/drivers';
import koffi from 'koffi';
import type { Outcome } from '../case';
import { cspiceLibraryPath } from './install';
import { BY_VALUE, nativeArgument } from './native-arguments';

const SHORT_MESSAGE_LENGTH = 64;

// CSPICE keeps large arrays on the stack.
koffi.config({ ...koffi.config(), sync_stack_size: 16 * 2 ** 20 });

/** The real CSPICE N0067. Its state is static, so only one may be open at a time. */
export class Toolkit {
  /** For what the catalog doesn't describe. */
  readonly library = koffi.load(cspiceLibraryPath());
  private readonly failed = this.library.func('int failed_c()');
  private readonly functions = new Map<string, koffi.KoffiFunction>();

  constructor() {
    this.library.func('void erract_c(str, int, str)')('SET', 0, 'RETURN');
    this.library.func('void errprt_c(str, int, str)')('SET', 0, 'NONE');
  }

  /** Calls a routine of the catalog: its C form, or its Fortran form where asked or C has none. */
  call(name: string, given: Values, preferFortran = false): Outcome {
    const routine = routineNamed(name);
    const [c] = formsFor(routine, 'cspice', given).filter(({ isExtension }) => !isExtension);
    const [form] = c && !preferFortran ? [c] : formsFor(routine, 'spicelib', given);
    if (!form) throw new Error(`${name} is in neither CSPICE nor SPICELIB.`);
    return this.callForm(form, completeInputs(routine, given));
  }

  /** Like `call`, for a call that must succeed. */
  outputs(name: string, given: Values): Values {
    const outcome = this.call(name, given);
    if ('error' in outcome) throw new Error(`CSPICE's ${name} signalled ${outcome.error}.`);
    return outcome.outputs;
  }

  load(path: string): void {
    this.library.func('void furnsh_c(str)')(path);
    const error = this.takeError();
    if (error) throw new Error(`CSPICE signalled ${error} on loading ${path}.`);
  }

  /** Unloads the library, so that the next `Toolkit` starts from nothing. */
  close(): void {
    this.library.func('void kclear_c()')();
    this.library.unload();
  }

  private callForm(form: Form, inputs: Values): Outcome {
    const base = INDEX_BASES[form.flavour];
    const natives = form.arguments.map(({ parameter }) => {
      const { name, type } = parameter;
      const isGiven = isInput(parameter) || type.kind === 'cell';
      if (isGiven && inputs[name] === undefined && type.kind !== 'workspace') {
        throw new Error(`${form.name} needs a value for ${name}.`);
      }
      return nativeArgument(
        form,
        parameter,
        isGiven ? rebased(parameter, inputs[name], base) : undefined,
        inputs,
      );
    });
    const types = natives.map(({ type }) => type);
    const values = natives.map(({ value }) => value);
    const last = form.arguments.at(-1)?.parameter;
    if (last?.type.kind === 'array' && last.type.meaning === 'variadic') {
      const type = BY_VALUE[elementOf(last)];
      types.splice(-1, 1, '...');
      values.splice(-1, 1, ...(inputs[last.name] as number[]).flatMap((item) => [type, item]));
    }
    for (const { stringLength } of natives.filter(({ stringLength }) => stringLength)) {
      types.push('int');
      values.push(stringLength);
    }
    const returned: unknown = this.declare(form, types)(...values);
    const error = this.takeError();
    const outputs: Values = {};
    form.arguments.forEach(({ parameter }, i) => {
      if (error || !isOutput(parameter)) return;
      outputs[parameter.name] = rebased(parameter, natives[i].read?.(), -base);
    });
    for (const { parameter } of form.results) {
      const value = elementOf(parameter) === 'boolean' ? returned !== 0 : returned;
      outputs[parameter.name] = rebased(parameter, value, -base);
    }
    for (const { release } of natives) release?.();
    return error ? { error } : { outputs: settleOutputs(form.parameters, outputs) };
  }

  private declare(form: Form, types: (string | koffi.IKoffiCType)[]): koffi.KoffiFunction {
    const symbol = form.flavour === 'cspice' ? form.name : `${form.name.toLowerCase()}_`;
    const result = form.results[0]?.parameter;
    const declared =
      this.functions.get(symbol) ??
      this.library.func(symbol, result ? BY_VALUE[elementOf(result)] : 'void', types);
    this.functions.set(symbol, declared);
    return declared;
  }

  private takeError(): string | undefined {
    if (!this.failed()) return undefined;
    const message = Buffer.alloc(SHORT_MESSAGE_LENGTH);
    this.library.func('void getmsg_c(str, int, void *)')('SHORT', message.length, message);
    this.library.func('void reset_c()')();
    return message.toString().split('\0')[0];
  }
}
