import { randomUUID } from "node:crypto";
import Module, { createRequire } from "node:module";
import path from "node:path";
import type {
  Binding,
  Callback,
  FunctionMetadata,
  HostRequest,
  HostResponse,
  Log,
  ProgrammingModel,
} from "./core-api";

export interface HttpFunction {
  metadata: FunctionMetadata;
  triggerName: string;
  trigger: Binding;
  callback: Callback;
}

export interface Outcome {
  response: HostResponse;
  /** What the app logged while it answered. */
  logged: string[];
}

const CORE_MODULE = "@azure/functions-core";

const log: Log = (level, _category, message) => {
  if (["warning", "error", "critical"].includes(level)) console.error(message);
};

/** A deployable app, loaded as Azure's Node worker loads it and run by the real @azure/functions. */
export class FunctionApp {
  private constructor(
    private readonly model: ProgrammingModel,
    readonly functions: readonly HttpFunction[],
    readonly routePrefix: string,
  ) {}

  /** @param folder Holds host.json, and a package.json whose `main` is the bundle. */
  static async load(folder: string): Promise<FunctionApp> {
    const models: ProgrammingModel[] = [];
    const functions: HttpFunction[] = [];
    const core = {
      log,
      setProgrammingModel: (model: ProgrammingModel) => models.push(model),
      registerFunction(metadata: FunctionMetadata, callback: Callback) {
        if (functions.some((known) => known.metadata.name === metadata.name)) {
          throw new Error(`Two functions are named ${metadata.name}.`);
        }
        const trigger = Object.entries(metadata.bindings).find(
          ([, { type }]) => type === "httpTrigger",
        );
        if (!trigger) {
          throw new Error(`The local host runs only HTTP functions, not ${metadata.name}.`);
        }
        functions.push({ metadata, triggerName: trigger[0], trigger: trigger[1], callback });
        return { dispose: () => undefined };
      },
      registerHook(name: string): never {
        throw new Error(`The local host runs no hooks, and the app registers ${name}.`);
      },
    };

    const requireFromApp = createRequire(path.join(folder, "package.json"));
    withCoreModule(core, () => requireFromApp(folder));
    if (models.length === 0) throw new Error(`${folder} registered no functions.`);
    await models[0].getCapabilities({});

    const host = requireFromApp("./host.json") as {
      extensions?: { http?: { routePrefix?: string } };
    };
    return new FunctionApp(models[0], functions, host.extensions?.http?.routePrefix ?? "api");
  }

  async invoke(name: string, http: HostRequest): Promise<Outcome> {
    const target = this.functions.find(({ metadata }) => metadata.name === name);
    if (!target) throw new Error(`The app has no function ${name}.`);
    const logged: string[] = [];
    const invocation = this.model.getInvocationModel({
      invocationId: randomUUID(),
      metadata: target.metadata,
      log: (_level, category, message) => {
        if (category === "user") logged.push(message);
      },
      request: { inputData: [{ name: target.triggerName, data: { http } }] },
    });
    const { context, inputs } = await invocation.getArguments();
    const result = await invocation.invokeFunction(context, inputs, target.callback);
    const { returnValue } = await invocation.getResponse(context, result);
    return { response: returnValue?.http ?? { statusCode: "204" }, logged };
  }
}

/** The core module is installed nowhere: like Azure's worker, we answer `require` for it. */
function withCoreModule(core: object, load: () => unknown): void {
  const prototype = Module.prototype as { require: (this: Module, id: string) => unknown };
  const original = prototype.require;
  prototype.require = function (id) {
    return id === CORE_MODULE ? core : original.call(this, id);
  };
  try {
    load();
  } finally {
    prototype.require = original;
  }
}
