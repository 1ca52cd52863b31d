import { nameKey } from "../../base/cells";

/**
 * The fourteen industries of table 1 in Tsuda (2006), in its order. Each has the paper's name for
 * it, then the Tokyo Stock Exchange's sectors that it takes in, as the paper and the exchange write
 * them.
 */
const INDUSTRIES: Record<string, string> = {
  "Fishery and foods":
    "水産・食料品系; 水産・農林; 食料品; Fishery, Agriculture and Forestry; Foods",
  "Market-priced materials":
    "市況系; 繊維; パルプ・紙; ゴム; ガラス; 土石; ガラス・土石; Textiles and Apparels; " +
    "Pulp and Paper; Rubber Products; Glass and Ceramics Products",
  "Chemicals and drugs": "化学・薬品系; 化学; 薬品; 医薬品; Chemicals; Pharmaceutical",
  "Steel and nonferrous": "鉄鋼系; 鉄鋼; 非鉄金属; Iron and Steel; Nonferrous Metals",
  "Oil, coal and metal products":
    "石油・石炭・金属製品系; 鉱業; 石油・石炭; 金属; Mining; Oil and Coal Products; Metal Products",
  "Construction and property": "建設不動産系; 建設; 不動産; Construction; Real Estate",
  Processing:
    "加工系; 電気機器; 輸送用機器; 精密機器; Electric Appliances; Transportation Equipment; " +
    "Precision Instruments",
  Machinery: "機械系; 機械",
  "Other manufacturing": "その他製造業系; その他製造; その他製品; Other Products",
  "Trade and services":
    "商社・小売系; 卸売; 小売; サービス; Wholesale Trade; Retail Trade; Services",
  Transport:
    "運輸系; 陸運; 海運; 空運; 運輸関連; Land Transportation; Marine Transportation; " +
    "Air Transportation",
  Railways: "鉄道系; 鉄道",
  Warehousing: "倉庫系; 倉庫; 倉庫・運輸関連; Warehousing and Harbor Transportation Services",
  Communications: "通信系; 通信; 放送; 通信・放送; 情報・通信; Information and Communication",
};

const BY_SECTOR = new Map(
  Object.entries(INDUSTRIES).flatMap(([industry, sectors]) =>
    [industry, ...sectors.split("; ")].map((sector) => [sectorKey(sector), industry]),
  ),
);

/** The paper's industry for a sector. Undefined for utilities, financials and unknown names. */
export function tseIndustry(sector: string): string | undefined {
  return BY_SECTOR.get(sectorKey(sector));
}

/** Without punctuation, "and", or the endings that some lists have and others drop. */
function sectorKey(sector: string): string {
  return nameKey(sector)
    .replace(/\band\b|[^\p{L}]/gu, "")
    .replace(/(?<!その他)製品$|業$|s$/, "");
}
