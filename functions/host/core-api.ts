// The part of "@azure/functions-core" that the library uses. Azure's Node worker supplies that
// module at run time and publishes no package of its types.

export interface Binding {
  type: string;
  route?: string;
  methods?: string[];
  authLevel?: string;
}

export interface FunctionMetadata {
  name: string;
  bindings: Record<string, Binding>;
}

export type Callback = (...inputs: unknown[]) => unknown;
export type Log = (level: string, category: string, message: string) => void;

export interface HostRequest {
  method: string;
  /** Absolute. */
  url: string;
  headers: Record<string, string>;
  params: Record<string, string>;
  /** With the values of a repeated name joined by commas. */
  nullableQuery?: Record<string, { value: string }>;
  /** The library copies any other kind of bytes once more. */
  body?: { bytes: ArrayBuffer };
}

export interface HostResponse {
  statusCode: string;
  headers?: Record<string, string>;
  body?: { bytes?: Uint8Array };
}

export interface InvocationModel {
  getArguments(): Promise<{ context: unknown; inputs: unknown[] }>;
  invokeFunction(context: unknown, inputs: unknown[], callback: Callback): Promise<unknown>;
  getResponse(context: unknown, result: unknown): Promise<{ returnValue?: { http: HostResponse } }>;
}

export interface ProgrammingModel {
  getCapabilities(capabilities: object): unknown;
  getInvocationModel(invocation: {
    invocationId: string;
    metadata: FunctionMetadata;
    log: Log;
    request: { inputData: { name: string; data: { http: HostRequest } }[] };
  }): InvocationModel;
}
