/** The pane's own words. The functions' help is in shared/catalog/japanese.json. */
export const JAPANESE = {
  // The frame
  Functions: "関数",
  Examples: "サンプル",
  Warnings: "警告",
  Settings: "設定",
  "Working…": "処理中…",
  "And {count} more.": "ほか {count} 件。",
  "This page calculates in your browser. Your data is sent nowhere.":
    "このページはブラウザー内で計算します。データはどこにも送信されません。",
  "Formulas run on this computer only. Nothing leaves the workbook.":
    "数式はこのコンピューターだけで計算します。ブックの外には何も送信されません。",
  "Formulas send their arguments to {address}, which keeps nothing. Previews stay here.":
    "数式は引数を {address} に送信します（保存はされません）。プレビューは送信しません。",
  "The API at {address} cannot be reached: {cause}. Formulas are running on this computer, with the same results.":
    "API（{address}）に接続できません（{cause}）。数式はこのコンピューターで計算しており、結果は同じです。",
  "No formula has given a warning since the workbook was opened.":
    "ブックを開いてから、警告を出した数式はありません。",

  // Starting
  "Start from your table": "お手元の表から始める",
  "Select a bond list, CDS quotes, a share history or a portfolio, with its header row.":
    "債券リスト、CDS 気配、株価の履歴、またはポートフォリオを、見出し行ごと選択してください。",
  "Drop a bond list, CDS quotes, a share history or a portfolio here: CSV or xlsx.":
    "債券リスト、CDS 気配、株価の履歴、またはポートフォリオ（CSV か xlsx）をここにドロップしてください。",
  "Use the selection": "選択範囲を使う",
  "Choose a file": "ファイルを選ぶ",
  "Try made-up bonds": "架空の債券で試す",
  "{table} does not go with the other files. Drop it on its own.":
    "{table} は他のファイルと一緒には使えません。単独でドロップしてください。",
  "The columns of {table} were not recognised. Choose a function below to see which it needs.":
    "{table} の列を認識できませんでした。下から関数を選ぶと、必要な列を確認できます。",
  "The selection is empty.": "選択範囲が空です。",
  "The limit is {size} MB a file.": "ファイルの上限は {size} MB です。",
  "Search the functions": "関数を検索",
  "No function matches.": "該当する関数はありません。",

  // A function
  Arguments: "引数",
  "Optional arguments": "省略できる引数",
  Options: "オプション",
  "Table options": "表のオプション",
  "A number, or {words}.": "数値、または {words}。",
  "Load a made-up example": "架空の例を読み込む",
  Clear: "クリア",
  "Paste a table, or drop a file": "表を貼り付けるか、ファイルをドロップ",
  "A made-up model": "架空のモデル",
  "The model from {name}": "{name} のモデル",
  "Fill in the arguments, or load the example.": "引数を入力するか、例を読み込んでください。",
  "{seconds} s": "{seconds} 秒",
  Cancel: "中止",
  "Cancelled.": "中止しました。",
  "Calculate again": "再計算",
  "Columns recognised": "認識した列",
  Result: "結果",
  "Download CSV": "CSV をダウンロード",
  "Only the start is shown. A copy has all {count} rows.":
    "先頭のみ表示しています。コピーには全 {count} 行が含まれます。",
  "Read this model with": "このモデルを読む関数",
  "What it gives": "戻り値",
  "Excel formula": "Excel の数式",
  "curl command": "curl コマンド",
  "With the data in these cells: {cells}.": "データが次のセルにある場合：{cells}。",
  Copy: "コピー",
  "Copied.": "コピーしました。",
  "The browser did not allow copying. Select the text instead.":
    "ブラウザーがコピーを許可しませんでした。テキストを選択してコピーしてください。",
  "Insert in the selected cell": "選択したセルに挿入",
  "Insert on a new sheet": "新しいシートに挿入",
  "The formula is in {cell}.": "{cell} に数式を挿入しました。",
  "{cell} is not empty. Select an empty cell.":
    "{cell} は空ではありません。空のセルを選択してください。",
  "Added the sheet {sheet}.": "シート「{sheet}」を追加しました。",

  // Charts
  years: "年",
  "with 95% bands": "95% 信頼帯付き",
  "The {count} that end highest, of {total}.": "{total} 件のうち、最後の値が大きい {count} 件。",
  "The {count} largest, of {total}.": "{total} 件のうち、絶対値が大きい {count} 件。",
  "The chart could not be loaded. Check the connection.":
    "グラフを読み込めませんでした。接続を確認してください。",
  "Default probability through time": "デフォルト確率の推移",
  "Misfit by forbearance": "フォーベアランスごとの残差平方和",
  "CAP curve": "CAP 曲線",
  "ROC curve": "ROC 曲線",
  "Errors by threshold": "閾値ごとの誤り率",
  "Cumulative default probability": "累積デフォルト確率",
  "Loss distribution": "損失分布",
  "Chance of losing no more than this": "損失がこの額以下になる確率",
  "Contributions to expected shortfall": "期待ショートフォールへの寄与",
  "Yield by duration": "デュレーションと利回り",
  Hazard: "ハザード",
  Recovery: "回収率",
  "Zero and forward rates": "ゼロレートとフォワードレート",
  "Cheap (+) and rich (−), in basis points": "割安（+）と割高（−）、bp",
  "Deviations through time": "乖離の推移",
  "Deviation per year to maturity": "残存 1 年あたりの乖離",
  "Downgrade score": "格下げスコア",

  // Settings
  Language: "言語",
  Theme: "テーマ",
  Automatic: "自動",
  Light: "ライト",
  Dark: "ダーク",
  "Where worksheet formulas run": "ワークシートの数式を計算する場所",
  "This computer only": "このコンピューターのみ",
  "Otherwise a formula sends the cells that it refers to, and nothing else, to the API. Formulas that read a fitted model always run here.":
    "オフの場合、数式は参照しているセルだけを API に送信します。推定済みモデルを読む数式は、常にこのコンピューターで計算します。",
  "API address": "API のアドレス",
  "API key": "API キー",
  "The key stays on this computer. It is never put in a workbook.":
    "キーはこのコンピューターに保存されます。ブックには保存されません。",
  Save: "保存",
  "Saved.": "保存しました。",
  "Saved, but Excel did not recalculate. Press Ctrl+Alt+F9.":
    "保存しましたが、再計算できませんでした。Ctrl+Alt+F9 を押してください。",
  "In use now, but it could not be stored for next time.":
    "設定は有効ですが、次回のために保存できませんでした。",
  "The address must start with https://, or http:// on this computer.":
    "アドレスは https://（このコンピューター上なら http://）で始めてください。",
  "The key has characters that no key has. Paste it again.":
    "キーに使えない文字が含まれています。もう一度貼り付けてください。",
  "The API, for other tools": "他のツール向けの API",

  // Examples
  "Each adds a new sheet with made-up data, live formulas and charts. Nothing is overwritten.":
    "架空のデータ、数式、グラフを載せた新しいシートを追加します。既存の内容は上書きしません。",
  "Insert example": "サンプルを挿入",
  "Paste your own rows over a table, and delete any example rows that are left.":
    "お手元のデータをテーブルに貼り付け、残ったサンプルの行は削除してください。",
  "The firms, bonds and prices are made up.": "企業、債券、価格はすべて架空のものです。",
  Watchlist: "ウォッチリスト",
  "A watchlist, and what if": "ウォッチリストと感応度分析",
  "Default probabilities and implied ratings from share prices, with a grid of equity against volatility.":
    "株価から求めたデフォルト確率とインプライド格付、および時価総額とボラティリティの感応度表。",
  Firms: "企業",
  "Merton's model": "Merton モデル",
  "Implied rating": "インプライド格付",
  "Default probability in one year": "1 年以内のデフォルト確率",
  "What if, for the last firm": "感応度分析（最後の企業）",
  "Sliding firm": "悪化する企業",
  "A firm sliding to default": "デフォルトに向かう企業",
  "Its default probability through time, with and without the lenders' forbearance.":
    "貸し手のフォーベアランスがある場合とない場合の、デフォルト確率の推移。",
  "Share history": "株価の履歴",
  "Without forbearance": "フォーベアランスなし",
  "With a forbearance of 0.95": "フォーベアランス 0.95",
  "Market value of the shares": "株式時価総額",
  Curves: "カーブ",
  "Hazard and recovery curves": "ハザードと回収率のカーブ",
  "Curves by rating from bond prices and Moody's historical default rates, with the rich and cheap bonds.":
    "債券価格と Moody's の実績デフォルト率から求めた格付別のカーブ、および割高・割安な債券。",
  Bonds: "債券",
  "Moody's one-year default rates, 1920–2008": "Moody's の 1 年デフォルト率（1920～2008 年）",
  Model: "モデル",
  "Rich and cheap": "割高・割安",
  "Hybrid model": "ハイブリッドモデル",
  "The hybrid default model": "ハイブリッド型デフォルトモデル",
  "A logit on distance to default and ratios, with its coefficients and its CAP curve.":
    "デフォルト距離と財務指標によるロジットモデル、その係数と CAP 曲線。",
  "Firms by year": "企業・年別データ",
  Coefficients: "係数",
  "Accuracy ratio": "AR 値",
  Downgrades: "格下げ予測",
  "The downgrade ranking": "格下げ予測ランキング",
  "Issuers ranked by how cheap their bonds are for their rating, a month before one is downgraded.":
    "格付の割に債券が割安な順に並べた発行体。うち 1 社は翌月に格下げされます。",
  "Bonds by month": "月別の債券",
  "Ranking on one day": "1 日分のランキング",
  Portfolio: "ポートフォリオ",
  "Portfolio loss": "ポートフォリオの損失",
  "The loss distribution of a loan book, its value at risk, and who contributes most.":
    "貸出ポートフォリオの損失分布、VaR、および寄与の大きい先。",
  Loans: "貸出",
};
