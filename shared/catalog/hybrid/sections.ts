import type { Sections } from "../definition";

export const HYBRID_SECTIONS: Sections = {};
