# The reports of 4.1 that the program writes beside the substantiation. Each holds the listings with its name as a tag.
- report: criteria
  title: Structural Design Criteria Report
  chapter: Design criteria
  clause: "4.1.1"
  note: It sets out the factors that govern the design of the structure.

- report: loads
  title: Structural Loads Report
  chapter: Loads
  clause: "4.1.3"
  note: It gives the loading conditions and the design loads, with the assumptions and the working behind them.

- report: hydroelastic
  title: Hydroelastic Analysis Report
  chapter: Hydroelastic analysis
  clause: "4.1.5"
  note: It covers divergence, control reversal and flutter, with the data and the methods used.
  criteria: ["3.1.8"]
