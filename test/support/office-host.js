/* global window, setTimeout */

// Runs in the page before any of its scripts, and stands where Excel for Windows would: Office.js
// talks to it through window.external. The protocol is private, so the package's version is pinned.

(() => {
  const CUSTOM_FUNCTION_EVENT = 33;
  const [INVOKE, CANCEL] = [1000, 1001];
  const ACTION = { instantiate: 1, load: 2, method: 3, set: 4 };
  const PATH = { workbook: 1, service: 2, property: 4, item: 5, reference: 6 };
  const FAST_RESULT_BATCHES = 2;
  const MOST_QUEUED = 50;
  const QUEUE_FULL = { Error: { Code: "GeneralException", Message: "Too many batches." } };
  const FAILURE_CODES = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };

  const wrapped = (array) => ({ toArray: () => array });
  const handlers = new Map();
  const waiting = new Map();
  const references = [];
  let lastId = 0;
  let markReady;

  const context = {
    GetAppType: () => 1,
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => window.navigator.language,
    GetAppDataLocale: () => "en-US",
    GetSolutionRef: () => "creditcells",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetControlIntegrationLevel: () => 0,
    GetActivationMode: () => 1,
    GetSettings: () => ({ Read() {}, Write() {} }),
    GetSupportedMatrix: () =>
      JSON.stringify({ excelapi: "1.17", customfunctions: "1.9", sharedruntime: "1.1" }),
  };

  const excel = {
    ready: new Promise((resolve) => (markReady = resolve)),
    /** The addresses that the add-in has asked for. */
    reads: [],
    /** Requests for something of the workbook's that are under way, and the most there have been. */
    questions: { inFlight: 0, most: 0, sent: 0 },
    /** What Excel calls the moment that it is told the functions are ready, as a workbook opens. */
    onReady: undefined,
    /** If set, the code of the error that every question gets. */
    failure: undefined,
    /** The web drops a request that is too large. */
    largestRequest: Infinity,

    /** Invokes in one go, as a recalculation does. Gives an id and a promise for each. */
    invoke(invocations) {
      const started = invocations.map(() => {
        const id = ++lastId;
        return { id, outcome: new Promise((resolve) => waiting.set(id, resolve)) };
      });
      raise(invocations.map((fields, i) => [INVOKE, { ...fields, invocationId: started[i].id }]));
      return started;
    },

    cancel(id) {
      waiting.delete(id);
      raise([[CANCEL, { invocationId: id }]]);
    },
  };

  function raise(messages) {
    const entries = messages.map(([type, fields]) => [1, type, "", JSON.stringify(fields)]);
    handlers.get(CUSTOM_FUNCTION_EVENT)(CUSTOM_FUNCTION_EVENT, wrapped(entries));
  }

  function shown(cell) {
    const isError = cell?.valueType === "CustomFunctionError";
    return isError ? { error: cell.code, message: cell.message } : cell;
  }

  function settle([id, succeeded, value, code]) {
    const failure = { error: FAILURE_CODES[code] ?? `failure ${code}`, message: value };
    waiting.get(id)?.(succeeded ? value.map((row) => row.map(shown)) : failure);
    waiting.delete(id);
  }

  /** The object at a path of one request. Each is made once, since a path may add a sheet. */
  function objectAt(id, request) {
    if (!request.objects.has(id)) request.objects.set(id, follow(request.ObjectPaths[id], request));
    return request.objects.get(id);
  }

  function follow(path, request) {
    if (path.ObjectPathType === PATH.workbook) return window.workbook;
    if (path.ObjectPathType === PATH.service) return undefined;
    if (path.ObjectPathType === PATH.reference) return references[Number(path.Name) - 1];
    const parent = objectAt(path.ParentObjectPathId, request);
    if (path.ObjectPathType === PATH.property) return parent?.[path.Name];
    const method = path.ObjectPathType === PATH.item ? "GetItem" : path.Name;
    if (parent && !parent[method]) throw new Error(`The stand-in workbook has no ${method}.`);
    return parent?.[method](...argumentsOf(path, request));
  }

  function argumentsOf({ ArgumentInfo }, request) {
    const { Arguments = [], ReferencedObjectPathIds: ids = [] } = ArgumentInfo ?? {};
    return Arguments.map((value, i) => (ids[i] ? objectAt(ids[i], request) : value));
  }

  /** Office.js reuses an object after a sync only if it has one. */
  function identityOf(object) {
    return object.sheet ? { _ReferenceId: String(references.push(object)) } : { Id: object.Id };
  }

  function load(object, names) {
    if (object._Items) return { _Items: object._Items.map(({ Id, Name }) => ({ Id, Name })) };
    const keys = names.map((name) => name[0].toUpperCase() + name.slice(1));
    return Object.fromEntries(keys.map((key) => [key, object[key]]));
  }

  function perform(action, request) {
    if (action.Name === "_SetOsfControlContainerReadyForCustomFunctions") {
      setTimeout(() => markReady(excel.onReady?.()), 50);
    }
    if (action.Name === "SetInvocationArrayResults") {
      action.ArgumentInfo.Arguments[0].forEach(settle);
    }
    if (action.Name === "_GetEnabledFeatures") return [FAST_RESULT_BATCHES];
    if (action.Name.startsWith("_")) return undefined;

    const object = objectAt(action.ObjectPathId, request);
    if (!object) return object;
    if (action.ActionType === ACTION.instantiate) return identityOf(object);
    if (action.ActionType === ACTION.load) {
      if (excel.failure) throw Object.assign(new Error("It failed."), { code: excel.failure });
      return load(object, action.QueryInfo.Select);
    }
    const values = argumentsOf(action, request);
    if (action.ActionType === ACTION.method) object[action.Name](...values);
    if (action.ActionType === ACTION.set) [object[action.Name]] = values;
    return undefined;
  }

  function answer({ Actions, ObjectPaths }) {
    const request = { ObjectPaths, objects: new Map() };
    try {
      const results = Actions.map((action) => ({
        ActionId: action.Id,
        Value: perform(action, request),
      }));
      return { Results: results.filter(({ Value }) => Value !== undefined) };
    } catch (error) {
      return { Error: { Code: error.code ?? "InvalidArgument", Message: error.message } };
    }
  }

  window.excel = excel;
  window.external = {
    GetContext: () => context,
    RegisterEvent(id, _target, handler, done) {
      handlers.set(id, handler);
      done(wrapped([0]));
    },
    UnregisterEvent: (_id, _target, done) => done(wrapped([0])),
    Execute(_id, parameters, done) {
      const text = parameters[0][4];
      if (text.length > excel.largestRequest) return;
      const request = JSON.parse(text);
      const { questions } = excel;
      const count = Number(request.Actions.some(({ ActionType }) => ActionType === ACTION.load));
      questions.sent += count;
      questions.inFlight += count;
      questions.most = Math.max(questions.most, questions.inFlight);
      const isOverfull = count > 0 && questions.inFlight > MOST_QUEUED;
      const body = JSON.stringify(isOverfull ? QUEUE_FULL : answer(request));
      setTimeout(() => {
        questions.inFlight -= count;
        done(wrapped([0, 200, [], body]));
      });
    },
  };
})();
