/** What the market calls the things that each function gives, in English and Japanese. */
export const SYNONYMS: Record<string, string> = {
  EDP: "PD, EDF, KMV, Merton, structural model, expected default frequency, probability of default, 倒産確率, デフォルト確率, 期待デフォルト確率, 構造型モデル",
  EDP_WHAT_IF:
    "stress, shock, scenario, equity falls, share price drop, sensitivity, ストレス, シナリオ, 株価下落, 感応度",
  DISTANCE_TO_DEFAULT: "DD, DtD, KMV, Merton, デフォルト距離, 倒産距離",
  MERTON:
    "KMV, structural model, capital structure, asset value, asset vol, マートン, 資産価値, 構造型モデル",
  HIST_VOL:
    "realised volatility, realized, historical vol, HV, sigma, ヒストリカル, ボラティリティ, 変動率",
  EDP_SERIES: "EDF history, time series, rolling, KMV, 時系列, 推移",
  FORBEARANCE_FIT: "default barrier, default point, evergreening, 追い貸し, 返済猶予",
  IMPLIED_RATING:
    "shadow rating, market-implied rating, master scale, rating map, インプライド格付, 格付け",
  ACCURACY_RATIO:
    "AR, Gini, AUC, AUROC, Somers D, discriminatory power, validation, AR値, ジニ係数, 判別力",
  CAP_CURVE: "ROC, power curve, Lorenz, gains chart, lift, CAP曲線, ROC曲線",
  THRESHOLD_TABLE:
    "cutoff, cut-off, confusion matrix, false positive, false negative, 閾値, 誤判別",
  PD_CALIBRATION:
    "backtest, back-test, Jeffreys, binomial test, reliability, validation, バックテスト, 検証, 実績デフォルト率",
  FUNDING_RATIO: "pension, ALM, liability, 年金, 積立比率",
  NEGLOG: "signed log, transform, outlier, 対数変換",
  HYBRID_PD: "real-world PD, physical PD, calibrated, ハイブリッド, 実確率",
  PD_FIT:
    "logistic regression, logit, probit, scorecard, credit scoring, IRB, Altman, Z-score, ロジット, 回帰, スコアリング, 内部格付",
  PD_PREDICT: "score, forecast, PIT, point in time, 予測, スコア",
  PD_TERM: "lifetime PD, IFRS 9, CECL, term structure, stress path, 全期間, 期間構造",
  PD_CURVE: "lifetime PD, IFRS 9, CECL, term structure, multi-year, forward PD, 全期間, 期間構造",
  PORTFOLIO_LOSS:
    "VaR, value at risk, credit VaR, CVaR, ES, EL, UL, ECL, economic capital, Vasicek, Basel, CreditMetrics, バリュー・アット・リスク, 信用VaR, 期待損失, 非期待損失, 経済資本",
  LOSS_DISTRIBUTION: "VaR, tail risk, Vasicek, copula, 損失分布, テールリスク",
  RISK_CONTRIBUTIONS:
    "VaR, component VaR, marginal risk, CVaR, ES, Euler, capital allocation, concentration, リスク寄与度, 資本配賦, 集中",
  BOND_YIELD:
    "YTM, yield to maturity, accrued interest, modified duration, 最終利回り, 複利, 単利, 経過利子, デュレーション",
  BOND_ANALYTICS:
    "YAS, YTM, YTW, OAS, Z-spread, G-spread, T-spread, DM, FRN, floater, callable, duration, convexity, 利回り, スプレッド, コーラブル, 変動利付, デュレーション, コンベクシティ",
  HAZARD_FIT:
    "calibrate, curve fitting, bootstrap, intensity, reduced form, implied recovery, LGD, ハザード, 推定, 回収率, 誘導型",
  HAZARD_CURVE:
    "credit curve, spread curve, survival curve, implied PD, term structure, bootstrap, クレジットカーブ, スプレッドカーブ, 生存確率, 期間構造",
  HAZARD_HISTORY:
    "movers, widening, tightening, daily change, spread history, time series, 前日比, ワイド化, タイト化, 時系列",
  RATE_CURVE:
    "yield curve, zero curve, discount factor, Treasury, swap curve, OIS, SOFR, TONA, JGB, イールドカーブ, 割引率, 国債, 金利",
  BOND_PRICE:
    "fair value, matrix pricing, new issue, DV01, PV01, BPV, CS01, JTD, 理論価格, 新発債, 時価評価",
  RICH_CHEAP: "RV, relative value, mispricing, screen, switch, 割安, 割高, 相対価値",
  BOOK_RISK:
    "portfolio risk, DV01, PV01, BPV, CS01, CR01, spread DV01, JTD, key rate, bucket, exposure, ポジション, 感応度, リスク量, グリッド",
  BOOK_WHAT_IF:
    "P&L, PnL, profit and loss, stress test, scenario, shock, widening, 損益, ストレステスト, シナリオ",
  CDS_UPFRONT:
    "points upfront, PUF, CDSW, ISDA converter, SNAC, credit default swap, アップフロント, クレジット・デフォルト・スワップ",
  CDS_SPREAD:
    "quoted spread, conventional spread, running spread, CDSW, ISDA converter, credit default swap, プレミアム, コンベンショナル",
  CDS_PRICE:
    "CDSW, MTM, mark to market, cash settlement, unwind, RPV01, CS01, JTD, credit default swap, 時価評価, 受渡金額",
  CDS_BASIS: "negative basis, bond basis, PECS, par equivalent, arbitrage, ベーシス, 裁定",
  DOWNGRADE_FIT: "Tsuda, rating change, 格下げ, 格付け変更",
  LOSS_DEVIATION: "residual, relative value, 乖離, 格下げ",
  DOWNGRADE_RANK:
    "fallen angel, watchlist, early warning, migration, rating change, 格下げ, 早期警戒, 格付け変更",
  COEFFICIENTS: "betas, parameters, standard errors, t-stat, p-value, 係数, 標準誤差",
  FIT_STATS: "goodness of fit, diagnostics, RMSE, AIC, BIC, R-squared, 適合度, 統計量",
};
