/* global window, setTimeout */

// Runs in the page before any of its scripts, and stands where Excel for Windows would: Office.js
// talks to it through window.external. The protocol is private, so the package's version is pinned.

(() => {
  const CUSTOM_FUNCTION_EVENT = 33;
  const [INVOKE, CANCEL] = [1000, 1001];
  const LOAD_ACTION = 2;
  const FAST_RESULT_BATCHES = 2;
  const FAILURE_CODES = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };

  const wrapped = (array) => ({ toArray: () => array });
  const handlers = new Map();
  const waiting = new Map();
  let lastId = 0;
  let markReady;

  const context = {
    GetAppType: () => 1,
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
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
    /** What `Range.values` gives, by address. Any other address is an error. */
    ranges: {},
    /** The addresses that the add-in has asked for. */
    reads: [],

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

  function loadRange(path, paths) {
    const [sheet] = paths[path.ParentObjectPathId].ArgumentInfo.Arguments;
    const address = `${sheet}!${path.ArgumentInfo.Arguments[0]}`;
    excel.reads.push(address);
    if (!excel.ranges[address]) throw new Error(`There is no range ${address}.`);
    return { Values: excel.ranges[address] };
  }

  function perform(action, paths) {
    if (action.Name === "_SetOsfControlContainerReadyForCustomFunctions") setTimeout(markReady, 50);
    if (action.Name === "SetInvocationArrayResults") {
      action.ArgumentInfo.Arguments[0].forEach(settle);
    }
    if (action.Name === "_GetEnabledFeatures") return [FAST_RESULT_BATCHES];
    const path = paths[action.ObjectPathId];
    if (action.ActionType === LOAD_ACTION && path.Name === "GetRange") {
      return loadRange(path, paths);
    }
    return undefined;
  }

  function answer({ Actions, ObjectPaths }) {
    try {
      const results = Actions.map((action) => ({
        ActionId: action.Id,
        Value: perform(action, ObjectPaths),
      }));
      return { Results: results.filter(({ Value }) => Value !== undefined) };
    } catch (error) {
      return { Error: { Code: "ItemNotFound", Message: error.message } };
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
      const body = JSON.stringify(answer(JSON.parse(parameters[0][4])));
      setTimeout(() => done(wrapped([0, 200, [], body])));
    },
  };
})();
