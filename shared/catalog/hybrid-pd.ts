import * as z from "zod";
import { isCell, show, unwrap } from "../base/cells";
import { InputError } from "../base/input-error";
import { oneOf } from "../base/wording";
import { numbers, optional } from "../engine/arguments";
import { Broadcast } from "../engine/broadcast";
import { type Argument, declare } from "../engine/definition";
import { findName } from "../engine/options";
import { values } from "../engine/results";
import { type Preset, PRESETS, calibratedPd } from "../models/hybrid/calibrations";
import { ANY_NUMBER } from "../tables/quantities";

const PRESET_ARGUMENT: Argument<Preset> = {
  help:
    "probit (the default) or logit, on all listed firms; tokyo or other, the logit on the Tokyo " +
    "exchange or on the other markets.",
  form: "cells",
  isOptional: false,
  schema: z.unknown().meta({ type: "string", enum: PRESETS }),
  read(value, argument) {
    const cell = unwrap(value);
    const name = isCell(cell) ? findName(String(cell), PRESETS) : undefined;
    if (name !== undefined) return name as Preset;
    throw new InputError(`${argument} must be ${oneOf(PRESETS)}; got ${show(cell)}.`, { argument });
  },
};

export const HYBRID_PD = declare({
  name: "HYBRID_PD",
  summary:
    "The one-year PD for a distance to default, as Moridaira fitted it to Japanese listed firms " +
    "of 2000-08. Its level does not hold elsewhere: it gives Lehman 1.3% on the last trading " +
    "day before it failed. For another market or time, use PD_FIT.",
  arguments: {
    distanceToDefault: numbers(
      ANY_NUMBER,
      "In standard deviations, as DISTANCE_TO_DEFAULT gives it.",
    ),
    preset: optional(PRESET_ARGUMENT),
  },
  result: values("A probability from 0 to 1, for each cell of distanceToDefault."),
  division: "rows",
  example: {
    formula: '=HYBRID_PD(2.5, "logit")',
    arguments: () => ({ distanceToDefault: 2.5, preset: "logit" }),
  },
  run({ distanceToDefault, preset = "probit" }, report, job) {
    const cells = new Broadcast([distanceToDefault], report, job);
    return cells.values(() => calibratedPd(cells.number(distanceToDefault), preset));
  },
});
